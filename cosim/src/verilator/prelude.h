// Included before Verilator's runtime and before every design.
#ifndef CHIPWRIGHT_PRELUDE_H
#define CHIPWRIGHT_PRELUDE_H

#include <cstdio>
#include <initializer_list>

// Standard output belongs to chipwright's results, so $display goes to standard error.
#define VL_PRINTF(...) std::fprintf(stderr, __VA_ARGS__)
#define VL_VPRINTF(format, arguments) std::vfprintf(stderr, format, arguments)

// The shim turns these into errors, where Verilator would end the process.
#define VL_USER_FINISH
#define VL_USER_STOP
#define VL_USER_FATAL

#define VL_TIME_CONTEXT

#include "verilated.h"

// Sets the top of a constant of over 256 bits: `words`, highest first, from bit `lsb` up, and zeros
// above them. Verilator 5.006's own functions add `lsb` twice, so their zeros miss the top of the
// value and land beyond its end.
template <typename Wide>
inline void cw_constant_top(int bits, int lsb, Wide&& value, std::initializer_list<EData> words) {
    int at = VL_WORDS_I(lsb) + words.size();
    for (int above = at; above < VL_WORDS_I(bits); ++above) value[above] = 0;
    for (const EData word : words) value[--at] = word;
}
#define CW_CONSTANT_TOP(bits, lsb, value, ...) cw_constant_top(bits, lsb, value, {__VA_ARGS__})
#define VL_CONSTHI_W_1X CW_CONSTANT_TOP
#define VL_CONSTHI_W_2X CW_CONSTANT_TOP
#define VL_CONSTHI_W_3X CW_CONSTANT_TOP
#define VL_CONSTHI_W_4X CW_CONSTANT_TOP
#define VL_CONSTHI_W_5X CW_CONSTANT_TOP
#define VL_CONSTHI_W_6X CW_CONSTANT_TOP
#define VL_CONSTHI_W_7X CW_CONSTANT_TOP
#define VL_CONSTHI_W_8X CW_CONSTANT_TOP

#endif
