# Writes OUTPUT, a C++ file that holds each of FILES (relative to this folder) for core/assets.hpp.
set(entries "")
foreach(path IN LISTS FILES)
  file(READ ${CMAKE_CURRENT_LIST_DIR}/${path} hex HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${hex}")
  string(APPEND entries "    {\"${path}\", \"${escaped}\"sv},\n")
endforeach()
file(WRITE ${OUTPUT} "#include \"core/assets.hpp\"
using namespace std::string_view_literals;
std::span<const kmpviz::Asset> kmpviz::all_assets() {
  static constexpr Asset kAssets[] = {
${entries}  };
  return kAssets;
}
")
