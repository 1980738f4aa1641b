#include "core/api/logos/logos.h"
#include "core/segment/paper/paper.h"
#include "core/segment/robust/robust.h"

#include "core/cloud/frame.h"

#include <algorithm>
#include <limits>
#include <stdexcept>

namespace logos {
namespace {

segment::Parameters toParameters(const Settings& settings) {
    segment::Parameters parameters = segment::presetParameters(
        settings.ground == Ground::Offroad ? segment::Preset::Offroad : segment::Preset::Road);
    parameters.method = settings.algorithm == Algorithm::Paper ? segment::Method::Logos : segment::Method::LogosRobust;
    parameters.window = settings.window.value_or(parameters.window);
    parameters.stride = settings.stride.value_or(settings.window ? parameters.window / 2 : parameters.stride);
    parameters.epsC = settings.epsC.value_or(parameters.epsC);
    parameters.epsD = settings.epsD.value_or(parameters.epsD);
    return parameters;
}

template <typename T>
Cloud toCloud(const T* points, std::size_t count, std::size_t valuesPerPoint) {
    if (valuesPerPoint < 3 || (points == nullptr && count > 0) || count >= std::numeric_limits<Row>::max()) {
        throw std::invalid_argument("labelPoints needs under 2^32 points, each of at least three values");
    }
    Table table{count, {}};
    std::vector<T> values(count);
    for (const char* axis : {"x", "y", "z"}) {
        for (std::size_t i = 0; i < count; ++i) {
            values[i] = points[i * valuesPerPoint + table.columns.size()];
        }
        table.put(Column::from<T>(axis, std::is_same_v<T, float> ? ScalarType::Float32 : ScalarType::Float64, values));
    }
    return makeFrame(std::move(table)).cloud;
}

Labelling label(const Cloud& cloud, const Settings& settings) {
    segment::RunOptions options;
    options.threads = settings.threads;
    segment::Segmentation result =
        (settings.algorithm == Algorithm::Paper ? segment::paper::segment
                                                : segment::robust::segment)(cloud, toParameters(settings), options);
    std::vector<PointClass> classes(result.predictions.size());
    std::ranges::transform(result.predictions, classes.begin(),
                           [](Prediction value) { return static_cast<PointClass>(value); });
    return {std::move(classes), std::move(result.distance), std::move(result.support), result.foundRoad};
}

} // namespace

Labelling v1::labelPoints(const float* points, std::size_t count, std::size_t valuesPerPoint,
                          const Settings& settings) {
    return label(toCloud(points, count, valuesPerPoint), settings);
}

Labelling v1::labelPoints(const double* points, std::size_t count, std::size_t valuesPerPoint,
                          const Settings& settings) {
    return label(toCloud(points, count, valuesPerPoint), settings);
}

} // namespace logos
