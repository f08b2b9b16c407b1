#pragma once

/// How much of a drawing's imprecision is forgiven. Each is a share of the length that it names, so
/// that none depends on the file's unit.
namespace kumiki::drawing {

/// Lines touch within this share of the sheet's typical line length.
constexpr double kTouchShare = 0.008;

/// What a program writes is exact to this share of the part's size.
constexpr double kExactShare = 2e-5;

/// A file with few decimals puts ends off their lines by up to this share of the part's size.
constexpr double kRoundingShare = 1.2e-4;

/// A curve's polyline follows it to this share of the part's size.
constexpr double kCurveShare = 3e-4;

/// Gaps are mended, and views made to agree, up to this share of the part's size.
constexpr double kMendShare = 0.004;

/// Two views are of one width or height within this share of their size.
constexpr double kMatchShare = 0.012;

/// A curve is an arc within this share of its radius. A Bézier quarter circle is off by 2.7e-4.
constexpr double kRoundShare = 3.5e-4;

/// A line that is traced from a picture lies within this many pixels of its place.
constexpr double kTracedPixels = 0.7;

/// The views of a picture are made to agree up to this many pixels.
constexpr double kMatchPixels = 2;

}  // namespace kumiki::drawing
