// A C interface to one Verilated design. PORTS lists the addresses of its ports.
#include "Vdesign.h"
#if VM_TRACE
#include "verilated_vcd_c.h"
#endif
#if VM_COVERAGE
#include "verilated_cov.h"
#endif

#define EXPORT extern "C" __attribute__((visibility("default")))

namespace {

struct Stop {
    std::string why;
};

struct Instance {
    VerilatedContext context;
    std::unique_ptr<Vdesign> design;
#if VM_TRACE
    std::unique_ptr<VerilatedVcdC> wave;
#endif
    std::string stopped;
};

[[noreturn]] void stop(const char* file, int line, const char* why) {
    const bool placed = file && *file;
    throw Stop{why + (placed ? std::string{" at "} + file + ":" + std::to_string(line) : "")};
}

thread_local bool simulating = false;

// A design can reach `exit` through `$c`, and must not choose the program's status.
struct ExitGuard {
    ~ExitGuard() {
        if (simulating) std::abort();
    }
} exit_guard;

// Returns null, or why the design has stopped for good.
template <typename Work> const char* guarded(Instance* it, Work work) {
    if (it->stopped.empty()) {
        try {
            Verilated::threadContextp(&it->context);
            simulating = true;
            work();
            simulating = false;
            return nullptr;
        } catch (const Stop& stop) {
            it->stopped = stop.why;
        } catch (const std::exception& error) {
            it->stopped = error.what();
        }
    }
    simulating = false;
    return it->stopped.c_str();
}

}  // namespace

void vl_finish(const char* file, int line, const char*) { stop(file, line, "$finish"); }
void vl_stop(const char* file, int line, const char*) { stop(file, line, "$stop"); }
void vl_fatal(const char* file, int line, const char*, const char* why) { stop(file, line, why); }

// `fill` is 0 for zeros, 1 for ones and 2 for random bits.
EXPORT Instance* cw_new(int fill, int seed, void** ports) {
    Instance* it = new Instance;
    it->context.threads(1);
    it->context.randReset(fill);
    it->context.randSeed(seed);
    it->context.traceEverOn(VM_TRACE);
    Verilated::threadContextp(&it->context);
    it->design.reset(new Vdesign{&it->context, "top"});
    Vdesign& design = *it->design;
    void* const found[] = {PORTS nullptr};
    std::copy(std::begin(found), std::end(found) - 1, ports);
    return it;
}

EXPORT const char* cw_settle(Instance* it) {
    return guarded(it, [it] {
        it->design->eval();
#if VM_TRACE
        if (it->wave) it->wave->dump(it->context.time());
#endif
        it->context.timeInc(5);
    });
}

EXPORT const char* cw_record(Instance* it, const char* path) {
    return guarded(it, [it, path] {
#if VM_TRACE
        it->wave.reset(new VerilatedVcdC);
        it->design->trace(it->wave.get(), 99);
        it->wave->open(path);
        if (!it->wave->isOpen()) throw Stop{"the file does not open"};
#else
        throw Stop{"the design was built without waves"};
#endif
    });
}

EXPORT const char* cw_coverage(Instance* it, const char* path) {
    return guarded(it, [it, path] {
#if VM_COVERAGE
        it->context.coveragep()->write(path);
#else
        throw Stop{"the design was built without coverage"};
#endif
    });
}

// Closes the wave, even of a design that has stopped.
EXPORT const char* cw_finish(Instance* it) {
    it->stopped.clear();
    return guarded(it, [it] {
#if VM_TRACE
        if (it->wave) it->wave->close();
#endif
    });
}

EXPORT void cw_free(Instance* it) {
    cw_finish(it);
    delete it;
}
