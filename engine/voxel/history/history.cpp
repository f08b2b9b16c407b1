#include "voxel/history/history.h"

#include <algorithm>
#include <utility>

#include "voxel/history/action_reader.h"

namespace kumiki::voxel {
namespace {

/// Of the bodies that do not fit, one in this many is packed. So going back replays few actions.
constexpr std::size_t kPackedInterval = 16;

}  // namespace

History::History(std::size_t kept_bytes) : kept_bytes_(kept_bytes) {
  replay("kumiki-clay 1\ngrid resolution 512 span 100\n");
}

void History::economise(const std::vector<Action>& actions, std::vector<KeptBody>& bodies) const {
  const auto bytes_of = [](const KeptBody& kept) {
    return kept.unpacked() != nullptr ? kept.unpacked()->network.bytes() : 0;
  };
  std::size_t total = 0;
  for (std::size_t i = bodies.size() - 1; i-- > 0 && bodies[i].unpacked() != nullptr;) {
    KeptBody* tool = actions[i].part ? &actions[i].part->kept() : nullptr;
    total += bytes_of(bodies[i]) + (tool != nullptr ? bytes_of(*tool) : 0);
    if (total <= kept_bytes_) continue;
    if ((i + 1) % kPackedInterval == 0) {
      bodies[i].pack();
    } else {
      bodies[i] = {};
    }
    // Packing one that others hold too would free nothing.
    if (tool != nullptr && tool->held_alone()) tool->pack();
  }
}

void History::replay(std::string_view text) {
  Script next = read_script(text, script_.parts);
  const auto differing = std::mismatch(next.actions.begin(), next.actions.end(),
                                       script_.actions.begin(), script_.actions.end());
  std::size_t done = next.grid == script_.grid ? differing.first - next.actions.begin() : 0;
  while (done > 0 && bodies_[done - 1].empty()) --done;
  std::vector<KeptBody> bodies(bodies_.begin(), bodies_.begin() + done);
  auto body = done > 0 ? bodies.back().body() : std::make_shared<const Body>(Body{next.grid, {}});
  for (; done < next.actions.size(); ++done) {
    try {
      body = perform(next.actions[done], *body);
    } catch (const Error& error) {
      throw on_line(next.lines[done], error);
    }
    bodies.emplace_back(body);
    economise(next.actions, bodies);
  }
  script_ = std::move(next);
  bodies_ = std::move(bodies);
  body_ = std::move(body);
  offered_ = false;
}

void History::append(std::string_view words) {
  require_room(script_.actions.size());
  Line line(words);
  Action action = read_action(line, script_.parts);
  body_ = perform(action, *body_);
  script_.actions.push_back(std::move(action));
  script_.text.append(words) += '\n';
  bodies_.emplace_back(body_);
  offered_ = false;
  economise(script_.actions, bodies_);
}

NamedPart History::offer(const std::string& wanted, Part part) {
  Parts& parts = script_.parts;
  if (std::exchange(offered_, false)) parts.pop_back();
  for (const NamedPart& named : parts) {
    if (named.part->same_as(part)) return named;
  }
  std::string name = wanted;
  for (std::size_t number = parts.size() + 1; find_part(parts, name) != nullptr; ++number) {
    name = wanted + '-' + std::to_string(number);
  }
  parts.push_back({name, std::make_shared<Part>(std::move(part))});
  offered_ = true;
  return parts.back();
}

std::string History::text(bool with_parts) const {
  std::string text = script_.text;
  for (const NamedPart& named : script_.parts) {
    const auto uses = [&](const Action& action) { return action.part == named.part; };
    if (!with_parts || std::none_of(script_.actions.begin(), script_.actions.end(), uses)) continue;
    append_definition(named, text);
  }
  return text;
}

}  // namespace kumiki::voxel
