logos_module(document
  SOURCES jobs/background.cpp state/camera.cpp editing/carry.cpp editing/carry_along.cpp jobs/command_queue.cpp state/display_settings.cpp document.cpp
          review/drive_walk.cpp editing/editor.cpp review/frame_analysis.cpp frames/frame_notices.cpp review/frame_summaries.cpp frames/frames.cpp editing/gesture.cpp
          editing/history.cpp state/loaded_frame.cpp state/merged_frames.cpp frames/merged_picture.cpp frames/merger.cpp state/notices.cpp state/presets.cpp
          editing/proposal.cpp frames/sample.cpp frames/scan_shelf.cpp frames/segmenter.cpp state/shown.cpp state/state.cpp review/suspect_walk.cpp review/tuner.cpp state/watched.h
          jobs/worker.cpp
  PUBLIC logos_drive logos_style
  PRIVATE logos_simulate)
logos_glue(logos_document)
