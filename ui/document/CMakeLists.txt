logos_module(document
  SOURCES background.cpp camera.cpp carry.cpp display_settings.cpp document.cpp editor.cpp findings.cpp
    frames.cpp ledger.cpp loaded_frame.cpp notices.cpp presets.cpp review.cpp sample.cpp segmenter.cpp shown.cpp
    state.cpp tuner.cpp watched.h
  PUBLIC logos_analysis logos_annotate logos_style PRIVATE logos_baselines logos_simulate)
