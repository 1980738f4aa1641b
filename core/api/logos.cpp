#include "core/api/logos/logos.h"

#include "core/cloud/frame.h"
#include "core/segment/segment.h"

#include <algorithm>
#include <limits>
#include <stdexcept>

namespace logos {
namespace {

Parameters toParameters(const Settings& settings) {
    Parameters parameters = presetParameters(settings.ground == Ground::Offroad ? Preset::Offroad : Preset::Road);
    parameters.method = settings.algorithm == Algorithm::Paper ? Method::Logos : Method::LogosRobust;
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
    RunOptions options;
    options.threads = settings.threads;
    Segmentation result = segment(cloud, toParameters(settings), options);
    std::vector<PointClass> classes(result.labels.size());
    std::ranges::transform(result.labels, classes.begin(), [](Label value) { return static_cast<PointClass>(value); });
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
