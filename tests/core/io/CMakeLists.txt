logos_test(cloud_formats_test LIBRARIES logos_io)
logos_test(round_trip_test LIBRARIES logos_io)
logos_test(text_formats_test LIBRARIES logos_io)
