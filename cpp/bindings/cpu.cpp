// The module that tells which of the others this processor can run. It is built for the baseline
// instruction set and shares no code with them.

#include <Python.h>

#if defined(_M_X64) && !defined(__GNUC__)
#include <immintrin.h>
#include <intrin.h>
#elif defined(__x86_64__)
#include <cpuid.h>
#endif

namespace {

#if defined(_M_X64) && !defined(__GNUC__)
void cpuid(int leaf, unsigned* registers) { __cpuidex(reinterpret_cast<int*>(registers), leaf, 0); }
unsigned saved_registers() { return static_cast<unsigned>(_xgetbv(0)); }
#elif defined(__x86_64__)
void cpuid(unsigned leaf, unsigned* r) { __cpuid_count(leaf, 0, r[0], r[1], r[2], r[3]); }
unsigned saved_registers() {
  unsigned low, high;
  __asm__("xgetbv" : "=a"(low), "=d"(high) : "c"(0));
  return low;
}
#else
void cpuid(int, unsigned*) {}
unsigned saved_registers() { return 0; }
#endif

bool supports_avx2_and_fma() {
  constexpr unsigned kFmaOsxsaveAvx = 1u << 12 | 1u << 27 | 1u << 28, kXmmYmm = 6, kAvx2 = 1u << 5;
  unsigned registers[4] = {};
  cpuid(0, registers);
  if (registers[0] < 7) return false;
  cpuid(1, registers);
  if ((registers[2] & kFmaOsxsaveAvx) != kFmaOsxsaveAvx) return false;
  if ((saved_registers() & kXmmYmm) != kXmmYmm) return false;
  cpuid(7, registers);
  return (registers[1] & kAvx2) != 0;
}

PyObject* has_avx2(PyObject*, PyObject*) { return PyBool_FromLong(supports_avx2_and_fma()); }

PyMethodDef methods[] = {{"has_avx2", has_avx2, METH_NOARGS, nullptr}, {}};
PyModuleDef definition = {
    PyModuleDef_HEAD_INIT, "_cpu", nullptr, 0, methods, nullptr, nullptr, nullptr, nullptr};

}  // namespace

PyMODINIT_FUNC PyInit__cpu() { return PyModule_Create(&definition); }
