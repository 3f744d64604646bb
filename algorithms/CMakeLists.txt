find_package(Boost 1.74 REQUIRED)
find_package(Threads REQUIRED)

cocirc_layer(algorithms *.cpp)
target_link_libraries(cocirc_algorithms PUBLIC cocirc::kernels Boost::headers Threads::Threads)
