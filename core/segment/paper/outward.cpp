#include "core/segment/paper/outward.h"

#include "core/segment/splat.h"

#include <algorithm>

namespace logos::segment::paper {
namespace {

constexpr float kLeastNormalZ = 0.866F; ///< A slope of 30 degrees.
constexpr int kReachInWindows = 3;
constexpr int kMostSeeds = 4;
constexpr int kMostSweeps = 8;
constexpr std::size_t kSeedCandidates = 32;

using GaussianList = std::vector<Gaussian*>;

struct Comparison {
    float offset = 0; ///< The blended signed distance.
    Vec2f gap;        ///< To the nearest kept mean.
};

/// The Gaussians kept so far, filed by place.
class KeptSurface {
public:
    explicit KeptSurface(float window, float squareSide) : m_window(window), m_squareSide(squareSide) {}

    void add(const Gaussian& gaussian) {
        const Index square = m_squares.findOrAdd(keyOf(gaussian.mean));
        m_splats.resize(m_squares.size());
        m_splats[square].push_back(toSplat(gaussian, m_window));
    }

    /// With the nearest kept Gaussians; nothing when all are more than about `reach` squares away.
    std::optional<Comparison> compare(Vec3f point, int reach) {
        m_near.clear();
        for (int squares = 1; squares <= reach && m_near.empty(); ++squares) {
            collect(keyOf(point), squares);
        }
        if (m_near.empty()) {
            return std::nullopt;
        }
        float least = std::numeric_limits<float>::max();
        Vec2f gap = (m_near.front()->mean - point).xy();
        for (const Splat* splat : m_near) {
            least = std::min(least, splat->squaredDistance(point.xy()));
            gap = std::min(gap, (splat->mean - point).xy(), [](Vec2f a, Vec2f b) { return dot(a, a) < dot(b, b); });
        }
        float weights = 0;
        float weighted = 0;
        for (const Splat* splat : m_near) {
            if (const float excess = splat->squaredDistance(point.xy()) - least; excess < kSplatCutoff) {
                const float weight = std::exp(-excess);
                weights += weight;
                weighted += weight * dot(point - splat->mean, splat->normal);
            }
        }
        return Comparison{weighted / weights, gap};
    }

private:
    CellKey keyOf(Vec3f point) const { return cellAt(point.xy(), m_squareSide); }

    void collect(CellKey centre, int reach) {
        for (int dx = -reach; dx <= reach; ++dx) {
            for (int dy = -reach; dy <= reach; ++dy) {
                if (const Index square = m_squares.find(centre + CellKey{dx, dy}); square != kNoIndex) {
                    for (const Splat& splat : m_splats[square]) {
                        m_near.push_back(&splat);
                    }
                }
            }
        }
    }

    float m_window;
    float m_squareSide;
    CellMap m_squares;
    std::vector<std::vector<Splat>> m_splats;
    std::vector<const Splat*> m_near;
};

/// How much of the flat ground around a Gaussian lies on its plane, and how much under it.
struct Backing {
    float on = 0;
    float under = 0;
};

class Pruner {
public:
    Pruner(GaussianList flat, const Bins& bins, const Parameters& parameters, const Run& run)
        : m_bins(bins), m_run(run), m_epsC(static_cast<float>(parameters.epsC)),
          m_span(static_cast<float>(std::max(parameters.window, 2 * parameters.stride))), m_flat(std::move(flat)),
          m_kept(static_cast<float>(parameters.window), m_span) {
        std::ranges::stable_sort(m_flat, std::greater{}, &Gaussian::pointCount);
    }

    void prune() {
        Gaussian* seed = chooseFirstSeed();
        for (int seeds = 1; seed != nullptr; ++seeds) {
            seed->verdict = Verdict::Seed;
            m_kept.add(*seed);
            growFrom(seed->mean);
            seed = seeds < kMostSeeds ? findSeedAcrossGap() : nullptr;
        }
    }

private:
    Backing backingOf(const Gaussian& seed) const {
        m_run.checkStop();
        Backing backing;
        for (const Gaussian* other : m_flat) {
            const Vec3f offset = other->mean - seed.mean;
            const float spans = length(offset.xy()) / m_span;
            if (spans >= kReachInWindows) {
                continue;
            }
            if (const float height = dot(offset, seed.normal) / (m_epsC * std::max(1.0F, spans)); height < 1) {
                (height < -1 ? backing.under : backing.on) += std::sqrt(static_cast<float>(other->pointCount));
            }
        }
        return backing;
    }

    /// The best backed of the densest. The very densest is often on a sidewalk, which is nearer to the scanner.
    Gaussian* chooseFirstSeed() const {
        const auto densest = std::span(m_flat).first(std::min(kSeedCandidates, m_flat.size()));
        std::vector<float> scores;
        for (const Gaussian* candidate : densest) {
            const Backing backing = backingOf(*candidate);
            scores.push_back(backing.on - backing.under);
        }
        return densest[std::ranges::max_element(scores) - scores.begin()];
    }

    /// The densest well-backed Gaussian that continues the surface beyond a gap. The tolerance grows with the gap, but
    /// upward only if the gap is blind, like the circle around the vehicle: otherwise it may hold a kerb.
    Gaussian* findSeedAcrossGap() {
        std::size_t tried = 0;
        for (Gaussian* gaussian : m_flat) {
            m_run.checkStop();
            const auto comparison = gaussian->verdict == Verdict::Unreached
                                        ? m_kept.compare(gaussian->mean, kReachInWindows)
                                        : std::nullopt;
            if (!comparison) {
                continue;
            }
            const Index between = m_bins.find(m_bins.keyAt(gaussian->mean.xy() + comparison->gap * 0.5F));
            const bool blind = between == kNoIndex || m_bins.points(between).size * 20 < gaussian->pointCount;
            const float tolerance = m_epsC * (1 + 1.5F * length(comparison->gap) / m_span);
            if (comparison->offset < -tolerance || comparison->offset > (blind ? tolerance : 2 * m_epsC)) {
                continue;
            }
            const Backing backing = backingOf(*gaussian);
            if (backing.under <= 0.3F * backing.on &&
                square(backing.on / 3) >= static_cast<float>(gaussian->pointCount)) {
                gaussian->offset = comparison->offset;
                return gaussian;
            }
            if (++tried == kSeedCandidates) {
                break;
            }
        }
        return nullptr;
    }

    /// Judges, nearest first, each Gaussian that has a kept one beside it, until none has.
    void growFrom(Vec3f seed) {
        std::vector<std::pair<float, Gaussian*>> waiting;
        for (Gaussian* gaussian : m_flat) {
            if (gaussian->verdict == Verdict::Unreached) {
                waiting.emplace_back(length((gaussian->mean - seed).xy()), gaussian);
            }
        }
        std::ranges::sort(waiting);
        for (int sweep = 0; sweep < kMostSweeps; ++sweep) {
            for (const auto& [distance, gaussian] : waiting) {
                judge(*gaussian);
            }
            if (std::erase_if(waiting, [](const auto& item) { return item.second->verdict != Verdict::Unreached; }) ==
                0) {
                return;
            }
        }
    }

    void judge(Gaussian& gaussian) {
        m_run.checkStop();
        const std::optional<Comparison> comparison = m_kept.compare(gaussian.mean, 1);
        if (!comparison || length(comparison->gap) > m_span) {
            return;
        }
        gaussian.offset = comparison->offset;
        const bool smooth = std::abs(comparison->offset) <= m_epsC && !leansOnAKerb(gaussian);
        gaussian.verdict = smooth ? Verdict::Smooth : Verdict::OffSurface;
        if (smooth) {
            m_kept.add(gaussian);
        }
    }

    /// A window across a low kerb has its mean near the road, but is somewhat thick and has one edge in the air.
    bool leansOnAKerb(const Gaussian& gaussian) {
        constexpr float kEdgeInSigmas = 1.7F;
        const Vec3f major = gaussian.majorAxis * (kEdgeInSigmas * gaussian.majorSigma);
        const Vec3f minor = cross(gaussian.normal, gaussian.majorAxis) * (kEdgeInSigmas * gaussian.minorSigma);
        const auto isInTheAir = [&](Vec3f edge) {
            return m_kept.compare(gaussian.mean + edge, 1).value_or(Comparison{}).offset > m_epsC;
        };
        return gaussian.thickness > 0.3F * m_epsC &&
               std::ranges::any_of(std::array{major, major * -1, minor, minor * -1}, isInTheAir);
    }

    const Bins& m_bins;
    const Run& m_run;
    float m_epsC;
    float m_span;        ///< How far apart neighbours may be: W, or two strides if that is more.
    GaussianList m_flat; ///< Densest first.
    KeptSurface m_kept;
};

} // namespace

void pruneOutward(std::span<Gaussian> gaussians, const Bins& bins, const Parameters& parameters, const Run& run) {
    GaussianList flat;
    for (Gaussian& gaussian : gaussians) {
        if (!parameters.pruning) {
            gaussian.verdict = Verdict::Unpruned;
        } else if (gaussian.thickness > parameters.epsC / 2) {
            gaussian.verdict = Verdict::Thick;
        } else if (gaussian.normal.z < kLeastNormalZ) {
            gaussian.verdict = Verdict::Steep;
        } else {
            flat.push_back(&gaussian);
        }
    }
    if (!flat.empty()) {
        Pruner(std::move(flat), bins, parameters, run).prune();
    }
}

} // namespace logos::segment::paper
