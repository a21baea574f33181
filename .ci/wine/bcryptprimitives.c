// Go's runtime loads ProcessPrng from bcryptprimitives.dll as it starts, and
// Wine 8.0 has no such library. This one answers from RtlGenRandom, which Wine has.
#include <windows.h>

#include <ntsecapi.h>

__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE data, SIZE_T size) {
  return size <= MAXDWORD && RtlGenRandom(data, (ULONG)size);
}
