// libFuzzer's entry points. LOGOS_FUZZ_TARGET names the parser; without it, the program lists them.
#include "core/io/file.h"
#include "tests/fuzz/targets.h"

#include <cstdio>
#include <cstdlib>

namespace {

const logos::test::FuzzTarget* chosen = nullptr;

} // namespace

/// Puts the parser's samples into the corpus folder that LOGOS_FUZZ_CORPUS names.
extern "C" int LLVMFuzzerInitialize(int* /*count*/, char*** /*arguments*/) {
    const QByteArray name = qgetenv("LOGOS_FUZZ_TARGET");
    for (const logos::test::FuzzTarget& target : logos::test::fuzzTargets()) {
        chosen = name == target.name ? &target : chosen;
        if (name.isEmpty()) {
            std::puts(target.name);
        }
    }
    if (chosen == nullptr) {
        std::exit(name.isEmpty() ? EXIT_SUCCESS : EXIT_FAILURE);
    }
    const QString corpus = qEnvironmentVariable("LOGOS_FUZZ_CORPUS");
    for (qsizetype index = 0; index < chosen->samples.size() && !corpus.isEmpty(); ++index) {
        logos::io::writeFile(corpus + "/sample-" + QString::number(index), chosen->samples[index]);
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    chosen->accepts(QByteArray(data, static_cast<qsizetype>(size)));
    return 0;
}
