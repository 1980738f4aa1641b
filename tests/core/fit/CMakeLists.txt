logos_test(fit_test LIBRARIES logos_fit)
