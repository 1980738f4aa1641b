logos_module(document
  SOURCES document.cpp
          editing/carry.cpp editing/editor.cpp editing/editor_files.cpp editing/gesture.cpp editing/history.cpp
          editing/labeller.cpp editing/proposal.cpp
          frames/frame_cache.cpp frames/frame_notices.cpp frames/frames.cpp frames/merger.cpp frames/sample.cpp
          frames/segmenter.cpp
          jobs/background.cpp jobs/command_queue.cpp jobs/jobs.cpp jobs/worker.cpp
          review/drive_walk.cpp review/frame_analysis.cpp review/frame_summaries.cpp review/suspect_walk.cpp
          review/tuner.cpp
          state/camera.cpp state/display_settings.cpp state/drawn.cpp state/notices.cpp state/presets.cpp
          state/shown.cpp state/state.cpp state/watched.h
  PUBLIC logos_drive logos_style
  PRIVATE logos_simulate)
logos_glue(logos_document)
