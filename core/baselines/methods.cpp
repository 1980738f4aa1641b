#include "core/baselines/methods.h"

namespace logos {

Segmentation runMethod(const Cloud& cloud, const Parameters& parameters, const RunOptions& options) {
    return segment(cloud, parameters, options);
}

} // namespace logos
