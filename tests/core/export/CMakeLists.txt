logos_test(export_test LIBRARIES logos_export)
