// peer wifi-k7|ccsds-k7 encode|decode DIGITS: libfec's K=7 code on one frame of 0/1 digits.
//
// libfec has no encoder. Its streams are defined by the polynomials and the parity function in its
// header, with the newest bit lowest in the register and a negative polynomial for an inverted output.

#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>

extern "C" {
#include <fec.h>
}

int main(int argc, char **argv) {
    if (argc != 4) return 2;
    const std::string code = argv[1], action = argv[2], digits = argv[3];
    const int tail = 6;
    const bool ccsds = code == "ccsds-k7";
    int polynomials[2] = {ccsds ? V27POLYB : V27POLYA, ccsds ? -V27POLYA : V27POLYB};

    if (action == "encode") {
        int shifted = 0;
        for (char digit : digits + std::string(tail, '0')) {
            shifted = (shifted << 1 | (digit - '0')) & 0x7F;
            for (int taps : polynomials) putchar('0' + (parity(shifted & abs(taps)) ^ (taps < 0)));
        }
        return 0;
    }

    const int bits = digits.size() / 2 - tail;
    std::vector<unsigned char> symbols, bytes(bits / 8 + 1);
    for (char digit : digits) symbols.push_back(digit == '1' ? 255 : 0);
    void *decoder = create_viterbi27(bits);
    set_viterbi27_polynomial(polynomials);
    init_viterbi27(decoder, 0);
    update_viterbi27_blk(decoder, symbols.data(), bits + tail);
    chainback_viterbi27(decoder, bytes.data(), bits, 0);
    for (int bit = 0; bit < bits; bit++) putchar('0' + (bytes[bit / 8] >> (7 - bit % 8) & 1));
    delete_viterbi27(decoder);
}
