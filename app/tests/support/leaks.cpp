// Keeps the graphics driver loaded to the end, so that LeakSanitizer can tell its memory from ours.
#ifdef KMPVIZ_SANITIZED
// NOLINTBEGIN(bugprone-reserved-identifier,readability-identifier-naming)
extern "C" int dlclose(void* /*library*/) noexcept { return 0; }
extern "C" const char* __lsan_default_suppressions() {
  return "leak:_dri.so\nleak:libGLX\nleak:libLLVM\nleak:libgallium\nleak:libX11\n";
}
// NOLINTEND(bugprone-reserved-identifier,readability-identifier-naming)
#endif
