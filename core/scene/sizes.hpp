// The scale that every picture and panel takes its sizes from, in layout units. A size that only
// one part needs is named in that part's file.
#pragma once

namespace kmpviz {

namespace text_size {
inline constexpr double kTiny = 13;   // axes and line numbers
inline constexpr double kSmall = 14;  // indices, legends and footnotes
inline constexpr double kNote = 15;   // notes and controls
inline constexpr double kLabel = 16;  // the name of a row
inline constexpr double kBody = 17;   // code and captions
inline constexpr double kTitle = 19;
inline constexpr double kLarge = 22;  // a question or a verdict
inline constexpr double kCounter = 27;
}  // namespace text_size

namespace space {
inline constexpr double kHair = 2;
inline constexpr double kTight = 4;
inline constexpr double kSmall = 6;
inline constexpr double kMedium = 8;
inline constexpr double kWide = 14;
inline constexpr double kMargin = 20;  // between a card's edge and what it holds
}  // namespace space

namespace stroke {
inline constexpr double kHair = 1;
inline constexpr double kThin = 1.5;
inline constexpr double kNormal = 2;
inline constexpr double kBold = 3;
}  // namespace stroke

namespace corner {
inline constexpr double kSmall = 4;
inline constexpr double kControl = 7;  // cells too
inline constexpr double kCard = 12;
}  // namespace corner

// The radius of the diamond that marks a match.
namespace mark_size {
inline constexpr double kSmall = 5;
inline constexpr double kNormal = 7;
inline constexpr double kLarge = 8;
}  // namespace mark_size

namespace column_width {
inline constexpr double kHeading = 112;  // the names of rows, to the left of their cells
inline constexpr double kNarrowHeading = 74;
inline constexpr double kWidestCell = 66;
}  // namespace column_width

// The least height of a control that is meant for a finger.
inline constexpr double kFingerHeight = 44;

namespace row_height {
inline constexpr double kIndex = 21;
inline constexpr double kLine = 24;     // one line of text
inline constexpr double kCompact = 26;  // cells that are only looked back on
inline constexpr double kTable = 32;
inline constexpr double kPointer = 34;
inline constexpr double kSymbols = 52;  // the rows that are compared
}  // namespace row_height

}  // namespace kmpviz
