# shellcheck shell=bash
# Shared by the scripts: finds what is missing, says so, and installs it once.

say() { printf '==> %s\n' "$*" >&2; }

# Stops with the status that chipwright itself gives to a missing tool.
die() {
    printf 'error: %s\n' "$1" >&2
    [ $# -lt 2 ] || printf '  help: %s\n' "$2" >&2
    exit 3
}

has() { command -v "$1" >/dev/null 2>&1; }

# Whether the need named $1 is met already.
is_met() {
    local cxx
    read -ra cxx <<<"${CXX:-c++}"
    case $1 in
    c++) has "${CXX:-c++}" || has "${cxx[0]}" ;;
    verilator) has "${CHIPWRIGHT_VERILATOR:-verilator}" ;;
    icebox_vlog) has "${CHIPWRIGHT_ICEBOX_VLOG:-icebox_vlog}" ;;
    python) "${CHIPWRIGHT_PYTHON:-python3}" -c 'import ensurepip, venv' 2>/dev/null ;;
    parallel) [[ $(parallel --version 2>/dev/null) == *GNU* ]] ;; # moreutils has one too
    abc) has yosys-abc || has berkeley-abc || has abc ;;
    libfec) "${cxx[@]}" -x c -E - <<<'#include <fec.h>' >/dev/null 2>&1 ;;
    libclang) compgen -G '/usr/lib*/libclang.*' >/dev/null || compgen -G '/usr/lib/llvm*/lib/libclang.*' >/dev/null || [ "$(uname)" = Darwin ] ;;
    *) has "$1" ;;
    esac
}

# The packages that meet need $2 under package manager $1. Nothing, if it has none.
packages_for() {
    case $1:$2 in
    apt-get:c++ | apk:c++) echo g++ ;;
    dnf:c++ | zypper:c++) echo gcc-c++ ;;
    pacman:c++) echo gcc ;;
    brew:c++) ;;
    apt-get:python) echo python3 python3-venv ;;
    pacman:python | brew:python) echo python ;;
    *:python) echo python3 ;;
    brew:iverilog) echo icarus-verilog ;;
    dnf:tshark | pacman:tshark) echo wireshark-cli ;;
    zypper:tshark | brew:tshark) echo wireshark ;;
    zypper:parallel) echo gnu_parallel ;;
    dnf:shellcheck | zypper:shellcheck) echo ShellCheck ;;
    apt-get:pdftotext | dnf:pdftotext | apk:pdftotext) echo poppler-utils ;;
    zypper:pdftotext) echo poppler-tools ;;
    *:pdftotext) echo poppler ;;
    apt-get:abc) echo berkeley-abc ;;
    *:abc) echo yosys ;;
    apt-get:libclang) echo libclang-dev ;;
    dnf:libclang | zypper:libclang) echo clang-devel ;;
    *:libclang) echo clang ;;
    apt-get:libfec) echo libfec-dev ;;
    *:libfec) ;;
    apt-get:icebox_vlog) echo fpga-icestorm ;;
    *:icebox_vlog) echo icestorm ;;
    *) echo "$2" ;;
    esac
}

package_manager() {
    local manager
    for manager in apt-get dnf pacman zypper apk brew; do
        if has $manager; then
            echo $manager
            return
        fi
    done
}

as_root() {
    if [ "$(id -u)" = 0 ]; then
        "$@"
    elif has sudo; then
        sudo "$@"
    elif has doas; then
        doas "$@"
    else
        return 1
    fi
}

install_packages() {
    local manager=$1
    shift
    case $manager in
    apt-get)
        # One stale source fails the update, while the others may still have what we need.
        as_root apt-get -qq update || true
        as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 \
            -o Acquire::Retries=3 install -y --no-install-recommends "$@"
        ;;
    dnf) as_root dnf install -y "$@" ;;
    pacman) as_root pacman -S --needed --noconfirm "$@" ;;
    zypper) as_root zypper --non-interactive install "$@" ;;
    apk) as_root apk add "$@" ;;
    brew) brew install "$@" ;;
    esac
}

# Installs those of the named needs that are not met, from the system's packages.
require() {
    local need manager names missing=() packages=()
    for need in "$@"; do
        is_met "$need" || missing+=("$need")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    if [ -n "${CHIPWRIGHT_NO_INSTALL:-}" ]; then
        die "missing: ${missing[*]}" "install them, or unset CHIPWRIGHT_NO_INSTALL"
    fi
    manager=$(package_manager)
    if [ -z "$manager" ]; then
        die "missing: ${missing[*]}; and no known package manager is here" \
            "install them, then run this again"
    fi
    for need in "${missing[@]}"; do
        read -ra names <<<"$(packages_for "$manager" "$need")"
        [ ${#names[@]} -eq 0 ] || packages+=("${names[@]}")
    done
    if [ ${#packages[@]} -gt 0 ]; then
        say "Installing with $manager: ${packages[*]}"
        install_packages "$manager" "${packages[@]}" >&2 ||
            die "$manager could not install ${packages[*]}" \
                "install them as root, then run this again"
        hash -r
    fi
    for need in "${missing[@]}"; do
        is_met "$need" || die "$need is still missing" "see docs/toolchain.md for other ways to get it"
    done
}

require_rust() {
    has cargo || PATH=$PATH:${CARGO_HOME:-${HOME:-}/.cargo}/bin
    has cargo || die "cargo is not installed" "install Rust from https://rustup.rs"
}

# Runs `cargo build` with the given arguments, and sets $chipwright to the binary that it made.
build_chipwright() {
    require_rust
    require c++ # Rust links with it.
    say "Building chipwright"
    chipwright=$(cargo build --message-format=json-render-diagnostics "$@" |
        sed -n 's/.*"executable":"\(.*\/chipwright\)".*/\1/p' | sed 's/\\\(.\)/\1/g')
    [ -x "$chipwright" ] || die "cargo made no chipwright binary"
}

# Installs what $chipwright needs to simulate and to build bitstreams.
require_tools() {
    require c++ verilator
    ! "$chipwright" doctor >/dev/null 2>&1 || return 0
    if [ -z "${CHIPWRIGHT_NO_INSTALL:-}" ]; then
        require python
        "$chipwright" setup >/dev/null
    fi
    "$chipwright" doctor >&2
}

# Builds the tests, and installs all that they need.
prepare_tests() {
    require_rust
    require c++ verilator iverilog tshark parallel libfec abc z3 icebox_vlog pdftotext
    # With the tests' features, so that nothing is compiled twice.
    build_chipwright --workspace --bins --tests
    require_tools
}

# Builds the libraries for Python and C as the tests are built, which is far quicker than an install.
# It puts the package on PYTHONPATH, and names the C library's folders in CHIPWRIGHT_LIB and CHIPWRIGHT_INCLUDE.
build_bindings() {
    build_chipwright --workspace --lib --bins --tests
    export CHIPWRIGHT_LIB=${chipwright%/*} CHIPWRIGHT_INCLUDE=$PWD/crates/c/include
    export PYTHONPATH=$CHIPWRIGHT_LIB/python PYTHONDONTWRITEBYTECODE=1
    rm -rf -- "$PYTHONPATH"
    cp -R crates/python/python "$PYTHONPATH"
    cp -- "$CHIPWRIGHT_LIB/libchipwright_native.so" "$PYTHONPATH/chipwright/_native.abi3.so"
}

# Puts a virtual environment with the packages of examples/requirements.txt on PATH.
require_python_packages() {
    local venv=$PWD/target/examples-venv
    if ! cmp -s examples/requirements.txt "$venv/installed.txt"; then
        [ -z "${CHIPWRIGHT_NO_INSTALL:-}" ] || die "missing: the packages of examples/requirements.txt"
        require python
        say "Installing with pip into $venv: $(xargs <examples/requirements.txt)"
        "${CHIPWRIGHT_PYTHON:-python3}" -m venv --clear "$venv"
        "$venv/bin/python" -m pip install --quiet -r examples/requirements.txt
        cp examples/requirements.txt "$venv/installed.txt"
    fi
    PATH=$venv/bin:$PATH
}
