# libhope.so, the Fortran module and the jars that they run. See docs/c-and-fortran.md.
cmake_minimum_required(VERSION 3.18)

file(STRINGS pom.xml version_line REGEX "<version>" LIMIT_COUNT 1)
string(REGEX MATCH "<version>(([0-9.]+).*)</version>" version_line "${version_line}")
set(HOPE_VERSION ${CMAKE_MATCH_1})
project(hope VERSION ${CMAKE_MATCH_2} LANGUAGES C
  DESCRIPTION "Light scattered by patterned graphene")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS pom.xml)

set(HOPE_JAR "" CACHE FILEPATH "A jar from mvn package, with lib beside it; empty to run Maven")
option(HOPE_TESTS "Build the tests, for ctest" OFF)

if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux" OR NOT CMAKE_SIZEOF_VOID_P EQUAL 8)
  message(FATAL_ERROR "libhope needs 64-bit Linux")
endif()
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE RelWithDebInfo)
endif()
set(CMAKE_C_STANDARD 11)
add_compile_options(
  "$<$<COMPILE_LANG_AND_ID:C,GNU,Clang>:-Wall;-Wextra;-Wpedantic;-Wconversion;-Wshadow>"
  "$<$<COMPILE_LANG_AND_ID:Fortran,GNU>:-std=f2018;-Wall;-Wextra>")
add_compile_definitions($<$<COMPILE_LANGUAGE:C>:_GNU_SOURCE>)

include(CheckLanguage)
include(GNUInstallDirs)
find_package(Threads REQUIRED)
find_package(Java 17 REQUIRED COMPONENTS Development)
get_filename_component(javac ${Java_JAVAC_EXECUTABLE} REALPATH)
get_filename_component(jdk ${javac}/../.. ABSOLUTE)
set(jni_headers ${jdk}/include ${jdk}/include/linux)

# The build tree is laid out like an installation, so either can be used, and either can be moved.
set(lib ${PROJECT_BINARY_DIR}/lib)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${lib})
set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY ${lib})

function(add_pkg_config name)
  set(HOPE_LIBDIR_TO_INCLUDEDIR ../include)
  configure_file(src/main/pkgconfig/${name}.pc.in ${lib}/pkgconfig/${name}.pc @ONLY)
  file(RELATIVE_PATH HOPE_LIBDIR_TO_INCLUDEDIR
    ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
  configure_file(src/main/pkgconfig/${name}.pc.in installed/${name}.pc @ONLY)
  install(FILES ${PROJECT_BINARY_DIR}/installed/${name}.pc
    DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endfunction()

# The jars. hope.jar's manifest names the others, in the folder lib beside it.
if(HOPE_JAR)
  set(jar ${HOPE_JAR})
else()
  find_program(MAVEN mvn REQUIRED)
  set(maven_output ${PROJECT_BINARY_DIR}/maven)
  set(jar ${maven_output}/hope-${HOPE_VERSION}.jar)
  file(GLOB_RECURSE java_sources CONFIGURE_DEPENDS
    src/main/java/* src/main/resources/* kernels/opencl/*)
  add_custom_command(OUTPUT ${jar}
    COMMAND ${CMAKE_COMMAND} -E rm -rf ${maven_output}
    COMMAND ${CMAKE_COMMAND} -E env JAVA_HOME=${jdk}
      ${MAVEN} -B -q -Dquick -Dhope.build.directory=${maven_output}
      compile jar:jar dependency:copy-dependencies
    DEPENDS pom.xml ${java_sources}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
    COMMENT "Building the jars with Maven"
    VERBATIM)
endif()
get_filename_component(jar_folder ${jar} DIRECTORY)
add_custom_command(OUTPUT ${lib}/hope/hope.jar
  COMMAND ${CMAKE_COMMAND} -E rm -rf ${lib}/hope/lib ${lib}/hope/hope.jar
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${jar_folder}/lib ${lib}/hope/lib
  COMMAND ${CMAKE_COMMAND} -E copy ${jar} ${lib}/hope/hope.jar
  DEPENDS ${jar}
  VERBATIM)
add_custom_target(jars ALL DEPENDS ${lib}/hope/hope.jar)
install(DIRECTORY ${lib}/hope DESTINATION ${CMAKE_INSTALL_LIBDIR})

# The C library. It loads libjvm at run time, and stays loaded since a JVM cannot be unloaded.
file(GLOB c_sources CONFIGURE_DEPENDS src/main/c/*.c)
set(exports ${PROJECT_SOURCE_DIR}/src/main/c/exports.map)
configure_file(src/main/c/hope.h include/hope.h COPYONLY)
add_library(hope SHARED ${c_sources})
add_dependencies(hope jars)
target_include_directories(hope INTERFACE ${PROJECT_BINARY_DIR}/include)
target_include_directories(hope SYSTEM PRIVATE ${jni_headers})
target_compile_definitions(hope PRIVATE
  HOPE_VERSION="${HOPE_VERSION}" HOPE_BUILD_JAVA_HOME="${jdk}")
target_link_libraries(hope PRIVATE Threads::Threads ${CMAKE_DL_LIBS} m)
target_link_options(hope PRIVATE LINKER:--version-script=${exports} LINKER:-z,nodelete)
set_target_properties(hope PROPERTIES
  SOVERSION 1 PUBLIC_HEADER src/main/c/hope.h LINK_DEPENDS ${exports})
install(TARGETS hope)
add_pkg_config(hope)

# The Fortran module. A .mod file suits one compiler, so the source is installed too.
check_language(Fortran)
install(FILES src/main/fortran/hope.f90 TYPE INCLUDE)
if(CMAKE_Fortran_COMPILER)
  enable_language(Fortran)
  add_library(hope_fortran STATIC src/main/fortran/hope.f90)
  set_target_properties(hope_fortran PROPERTIES
    Fortran_MODULE_DIRECTORY ${lib}/hope/fortran POSITION_INDEPENDENT_CODE ON)
  target_include_directories(hope_fortran INTERFACE ${lib}/hope/fortran)
  target_link_libraries(hope_fortran PUBLIC hope)
  install(TARGETS hope_fortran)
  add_pkg_config(hope-fortran)
else()
  message(STATUS "No Fortran compiler, so the Fortran module is left out")
endif()

if(HOPE_TESTS)
  enable_testing()
  add_subdirectory(src/test/c tests)
endif()
