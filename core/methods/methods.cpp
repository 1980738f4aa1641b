#include "core/methods/methods.h"

#include "core/segment/baselines/baselines.h"
#include "core/segment/paper/paper.h"
#include "core/segment/robust/robust.h"

namespace logos::methods {

segment::Segmentation runMethod(const Cloud& cloud, const segment::Parameters& parameters,
                                const segment::RunOptions& options) {
    switch (parameters.method) {
    case segment::Method::LogosRobust: return segment::robust::segment(cloud, parameters, options);
    case segment::Method::Logos: return segment::paper::segment(cloud, parameters, options);
    case segment::Method::Plane:
    case segment::Method::Quadric:
    case segment::Method::Pmf:
    case segment::Method::TaTos: break;
    }
    return segment::baselines::segment(cloud, parameters, options);
}

} // namespace logos::methods
