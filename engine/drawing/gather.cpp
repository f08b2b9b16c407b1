#include <array>

#include "drawing/arrangement.h"
#include "drawing/text.h"
#include "geometry/error.h"

namespace kumiki::drawing {
namespace {

/// The view of a file is looked for among this many of its largest clusters.
constexpr std::size_t kMaxChoices = 6;

class Gatherer {
 public:
  Gatherer(const std::vector<Survey>& surveys, const std::vector<double>& scales)
      : surveys_(surveys), scales_(scales) {}

  /// The largest clusters that fit together as the named views, if any do.
  [[nodiscard]] std::optional<Arrangement> best(const std::vector<ViewName>& names) const {
    std::optional<Arrangement> best;
    Arrangement partial;
    extend(partial, names, best);
    return best;
  }

  [[nodiscard]] Vec2 size_of(const PosedView& view) const {
    return cluster_of(view).box.size() * scales_[view.file];
  }

 private:
  [[nodiscard]] const Cluster& cluster_of(const PosedView& view) const {
    return surveys_[view.file].clusters[view.cluster];
  }

  void extend(Arrangement& partial, const std::vector<ViewName>& names,
              std::optional<Arrangement>& best) const {
    const std::size_t file = partial.views.size();
    if (file == names.size()) {
      if (!are_frames(partial) && (!best || score(partial) > score(*best))) best = partial;
      return;
    }
    for (std::size_t i = 0; i < std::min(kMaxChoices, surveys_[file].clusters.size()); ++i) {
      const PosedView view{file, i, upright_pose(names[file])};
      if (cluster_of(view).frame && cluster_of(view).worded) continue;
      if (!std::all_of(partial.views.begin(), partial.views.end(), [&](const PosedView& other) {
            return views_fit(view.pose, size_of(view), other.pose, size_of(other));
          })) {
        continue;
      }
      partial.views.push_back(view);
      extend(partial, names, best);
      partial.views.pop_back();
    }
  }

  /// A plate with holes looks like a frame, but the same paper-shaped one in every file is a frame.
  [[nodiscard]] bool are_frames(const Arrangement& arrangement) const {
    const Vec2 first = size_of(arrangement.views.front());
    return std::all_of(arrangement.views.begin(), arrangement.views.end(),
                       [&](const PosedView& view) {
                         return cluster_of(view).frame && is_paper_shaped(cluster_of(view).box) &&
                                distance(size_of(view), first) < 1e-3 * length(first);
                       });
  }

  [[nodiscard]] double score(const Arrangement& arrangement) const {
    double sum = 0;
    for (const PosedView& view : arrangement.views) {
      sum += length(size_of(view)) * (cluster_of(view).pictorial ? 0.3 : 1);
    }
    return sum;
  }

  const std::vector<Survey>& surveys_;
  const std::vector<double>& scales_;
};

[[noreturn]] void refuse(const std::vector<Survey>& surveys, const Gatherer& gatherer) {
  std::string sizes;
  for (std::size_t file = 0; file < surveys.size(); ++file) {
    const std::vector<Cluster>& clusters = surveys[file].clusters;
    std::size_t shown = 0;
    while (shown + 1 < clusters.size() && clusters[shown].frame && clusters[shown].worded) ++shown;
    const Vec2 size = gatherer.size_of({file, shown, {}});
    sizes += surveys[file].sheet.name + " is " + figure(size.x) + " by " + figure(size.y) + " mm, ";
  }
  throw Error("bad-drawing", sizes +
                                 "so they are not views of one part at one scale; give the "
                                 "files in the order front, top, right");
}

}  // namespace

std::vector<Arrangement> gather(const std::vector<Survey>& surveys,
                                const std::vector<double>& scales) {
  const Gatherer gatherer(surveys, scales);
  std::vector<ViewName> names;
  for (std::size_t i = 0; i < surveys.size(); ++i) names.push_back(static_cast<ViewName>(i));
  std::vector<Arrangement> arrangements;
  const auto append = [&](const char* warning) {
    std::optional<Arrangement> found = gatherer.best(names);
    if (!found) return;
    found->warning = warning;
    found->standard = arrangements.empty();
    arrangements.push_back(*found);
  };
  append("");
  if (names.size() == 2) {
    names.back() = ViewName::kRight;
    append("the second file was taken for the view from the right");
    names.front() = ViewName::kTop;
    if (arrangements.empty()) append("the files were taken for the top and right views");
  } else if (names.size() == 3) {
    names.back() = ViewName::kLeft;
    append("the third file was taken for the view from the left");
  }
  if (arrangements.empty()) refuse(surveys, gatherer);
  return arrangements;
}

}  // namespace kumiki::drawing
