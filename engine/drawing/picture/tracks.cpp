#include "drawing/picture/tracks.h"

#include <queue>
#include <set>
#include <utility>

#include "drawing/neighbours.h"

namespace kumiki::drawing::picture {
namespace {

enum class Form { kLevel, kSlanted, kRound };

/// Some pieces and a course that fits them.
struct Guess {
  Form form = Form::kLevel;
  Course course;
  std::vector<std::size_t> members;
  double score = 0;

  bool operator<(const Guess& other) const { return score < other.score; }
};

class Grower {
 public:
  Grower(const std::vector<Piece>& pieces, const Gauge& gauge)
      : pieces_(pieces), gauge_(gauge), neighbours_(pieces.size()) {
    for (const Piece& piece : pieces) {
      chords_.push_back(segment(piece.sections.front().at, piece.sections.back().at));
    }
    for (const auto& [a, b] : near_pairs(chords_, gauge.widest_gap())) {
      neighbours_[a].push_back(b);
      neighbours_[b].push_back(a);
    }
    for (std::size_t i = 0; i < pieces.size(); ++i) {
      std::sort(neighbours_[i].begin(), neighbours_[i].end(), [&](std::size_t a, std::size_t b) {
        return std::pair(gap_between(i, a), a) < std::pair(gap_between(i, b), b);
      });
    }
  }

  /// The course of this form through the pieces, if each of them lies on it.
  [[nodiscard]] std::optional<Guess> fitted(Form form, std::vector<std::size_t> members) const {
    Trail all;
    Rect box;
    for (const std::size_t i : members) {
      all.insert(all.end(), pieces_[i].sections.begin(), pieces_[i].sections.end());
      box.include(bounds(chords_[i]));
    }
    const std::optional<Course> course = form == Form::kRound   ? fit_circle(all)
                                         : form == Form::kLevel ? fit_level_line(all)
                                                                : fit_line(all);
    if (!course || (form == Form::kRound && course->radius < 0.9 * gauge_.thick + 1)) return {};
    const double allowed = gauge_.scatter_over(box.diagonal());
    // Each number that a form is free to choose must earn its keep.
    double score = form == Form::kRound ? -5 : form == Form::kSlanted ? -2 : 0;
    for (const std::size_t i : members) {
      const auto count = static_cast<double>(pieces_[i].sections.size());
      const double miss = scatter_about(*course, pieces_[i].sections) / allowed;
      if (miss > 1.1 + 3 / count) return {};
      score += count * (1 - 0.3 * miss * miss);
    }
    return Guess{form, *course, std::move(members), score};
  }

  [[nodiscard]] Guess grown(Guess guess) const {
    std::set<std::size_t> tried(guess.members.begin(), guess.members.end());
    for (std::size_t next = 0; next < guess.members.size(); ++next) {
      for (const std::size_t other : neighbours_[guess.members[next]]) {
        if (!runs_along(other, guess) || !tried.insert(other).second) continue;
        std::vector<std::size_t> more = guess.members;
        more.push_back(other);
        if (std::optional<Guess> larger = fitted(guess.form, std::move(more))) guess = *larger;
      }
    }
    return guess;
  }

  /// The best circle through a piece and one of those that it may bend into.
  [[nodiscard]] std::optional<Guess> best_circle(std::size_t seed) const {
    constexpr int kMostPartners = 5;
    std::optional<Guess> best = fitted(Form::kRound, {seed});
    if (best && !is_bent(*best)) best.reset();
    int tries = 0;
    for (const std::size_t other : neighbours_[seed]) {
      if (std::abs(dot(heading(seed), heading(other))) < 0.3) continue;
      if (best && std::count(best->members.begin(), best->members.end(), other) > 0) continue;
      const std::optional<Guess> pair = fitted(Form::kRound, {seed, other});
      if (!pair || fitted(Form::kLevel, {seed, other})) continue;
      Guess guess = grown(*pair);
      if (is_bent(guess) && (!best || *best < guess)) best = std::move(guess);
      if (++tries == kMostPartners) break;
    }
    return best;
  }

  /// Whether a circle is called for: no line fits its pieces, and they are more than a few crumbs
  /// that lie on some circle by chance.
  [[nodiscard]] bool is_bent(const Guess& guess) const {
    if (fitted(Form::kSlanted, guess.members)) return false;
    double drawn = 0;
    Rect box;
    for (const std::size_t i : guess.members) {
      drawn += length(chords_[i]) + 1;
      box.include(bounds(chords_[i]));
    }
    const double sagitta = box.diagonal() * box.diagonal() / (8 * guess.course.radius);
    return sagitta > 0.8 && drawn > 0.5 * box.diagonal();
  }

 private:
  [[nodiscard]] Vec2 heading(std::size_t i) const {
    return normalized(chords_[i].to() - chords_[i].from());
  }

  [[nodiscard]] double gap_between(std::size_t a, std::size_t b) const {
    return std::min(distance(chords_[a], chords_[b].from()), distance(chords_[a], chords_[b].to()));
  }

  /// A quick test before a fit. A course through few pieces is known only roughly.
  [[nodiscard]] bool runs_along(std::size_t i, const Guess& guess) const {
    const Vec2 middle = (chords_[i].from() + chords_[i].to()) / 2;
    const double reach = guess.form == Form::kLevel ? 1.2 : guess.members.size() < 4 ? 6 : 2.5;
    if (std::abs(guess.course.offset_of(middle)) > reach) return false;
    const Vec2 direction = guess.course.direction(guess.course.place_of(middle, 0));
    return std::abs(cross(direction, heading(i))) < 0.4;
  }

  const std::vector<Piece>& pieces_;
  const Gauge& gauge_;
  std::vector<Stroke> chords_;
  std::vector<std::vector<std::size_t>> neighbours_;
};

/// A piece that lies on a long guess would only grow into that guess again.
std::priority_queue<Guess> all_guesses(const Grower& grower, const std::vector<Piece>& pieces) {
  std::vector<std::size_t> seeds(pieces.size());
  for (std::size_t i = 0; i < seeds.size(); ++i) seeds[i] = i;
  std::stable_sort(seeds.begin(), seeds.end(), [&](std::size_t a, std::size_t b) {
    return pieces[a].sections.size() > pieces[b].sections.size();
  });
  std::priority_queue<Guess> guesses;
  for (const Form form : {Form::kLevel, Form::kSlanted, Form::kRound}) {
    std::vector<bool> covered(pieces.size());
    for (const std::size_t seed : seeds) {
      if (covered[seed]) continue;
      std::optional<Guess> guess =
          form == Form::kRound ? grower.best_circle(seed) : grower.fitted(form, {seed});
      if (!guess) continue;
      if (form != Form::kRound) guess = grower.grown(*guess);
      if (form == Form::kSlanted && grower.fitted(Form::kLevel, guess->members)) continue;
      if (form == Form::kLevel || guess->members.size() > 5) {
        for (const std::size_t i : guess->members) covered[i] = true;
      }
      guesses.push(*guess);
    }
  }
  return guesses;
}

}  // namespace

Trail Track::sections() const {
  Trail all;
  for (const Piece& piece : pieces)
    all.insert(all.end(), piece.sections.begin(), piece.sections.end());
  return all;
}

std::vector<Track> find_tracks(const std::vector<Piece>& pieces, const Gauge& gauge) {
  const Grower grower(pieces, gauge);
  std::priority_queue<Guess> guesses = all_guesses(grower, pieces);
  std::vector<bool> taken(pieces.size());
  std::vector<Track> tracks;
  while (!guesses.empty()) {
    Guess guess = guesses.top();
    guesses.pop();
    if (std::erase_if(guess.members, [&](std::size_t i) { return taken[i]; }) > 0) {
      if (guess.members.empty()) continue;
      for (const Form form : {Form::kLevel, Form::kSlanted, guess.form}) {
        const std::optional<Guess> rest = grower.fitted(form, guess.members);
        if (!rest || (form == Form::kRound && !grower.is_bent(*rest))) continue;
        guesses.push(*rest);
        break;
      }
      continue;
    }
    tracks.push_back({guess.course, {}});
    for (const std::size_t i : guess.members) {
      taken[i] = true;
      tracks.back().pieces.push_back(pieces[i]);
    }
  }
  return tracks;
}

}  // namespace kumiki::drawing::picture
