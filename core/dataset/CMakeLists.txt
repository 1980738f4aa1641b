logos_module(dataset
  SOURCES dataset.cpp kinds.cpp listing.cpp load.cpp placement_advice.cpp predictions.cpp provenance.cpp scheme.cpp
          source.cpp kinds/loose.cpp kinds/semantic_kitti.cpp kinds/toseg.cpp
  PUBLIC logos_io)
