logos_test(frame_test LIBRARIES logos_cloud)
