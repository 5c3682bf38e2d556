// peer BITS POLY FIRST STEP N INFO dual|conventional: libfec's Reed-Solomon codec on standard input.
//
// A line "e SYMBOLS" is a message to encode. A line "d SYMBOLS ERASED-INDICES" is a word to decode.
// Each gives a line with a codeword, which is empty if libfec finds none.

#include <cstdlib>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

extern "C" {
#include <fec.h>
}

int main(int argc, char **argv) {
    if (argc != 8) return 2;
    const int bits = atoi(argv[1]), n = atoi(argv[5]), info = atoi(argv[6]);
    const int pad = (1 << bits) - 1 - n;
    const bool dual = std::string(argv[7]) == "dual";
    void *codec = init_rs_int(bits, atoi(argv[2]), atoi(argv[3]), atoi(argv[4]), n - info, pad);
    if (!codec) return 2;

    for (std::string line; std::getline(std::cin, line);) {
        std::istringstream fields(line.substr(1));
        std::vector<unsigned> word(n);
        std::vector<int> erased(n);
        const bool encoding = line[0] == 'e';
        for (int i = 0; i < (encoding ? info : n); i++) fields >> word[i];
        int erasures = 0, result = 0;
        for (int index; fields >> index;) erased[erasures++] = index;

        if (dual) {
            std::vector<unsigned char> bytes(word.begin(), word.end());
            if (encoding) encode_rs_ccsds(bytes.data(), &bytes[info], pad);
            else result = decode_rs_ccsds(bytes.data(), erased.data(), erasures, pad);
            word.assign(bytes.begin(), bytes.end());
        } else if (encoding) {
            encode_rs_int(codec, word.data(), &word[info]);
        } else {
            result = decode_rs_int(codec, word.data(), erased.data(), erasures);
        }
        for (int i = 0; i < n && result >= 0; i++) std::cout << word[i] << ' ';
        std::cout << '\n';
    }
    free_rs_int(codec);
}
