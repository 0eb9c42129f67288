#include "locate.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "hope.h"

enum { OLDEST_JAVA = 17 };

static char library_folder[PATH_MAX];

static void drop_last_name(char *path) {
  char *slash = strrchr(path, '/');
  *(slash != NULL ? slash : path) = '\0';
}

static bool join(char path[PATH_MAX], const char *folder, const char *name) {
  return snprintf(path, PATH_MAX, "%s/%s", folder, name) < PATH_MAX;
}

/* At load time, since the library's path may be relative to a directory that the host then leaves. */
__attribute__((constructor)) static void find_library_folder(void) {
  Dl_info library;
  if (dladdr(library_folder, &library) != 0 && realpath(library.dli_fname, library_folder)) {
    drop_last_name(library_folder);
  }
}

bool locate_jar(char jar[PATH_MAX], struct reply *reply) {
  return (join(jar, library_folder, "hope/hope.jar") && access(jar, R_OK) == 0) ||
         fail(reply, HOPE_JAVA_UNAVAILABLE,
              "cannot read %s; keep the folder hope beside libhope.so", jar);
}

/* Java 8 and older have no lib/server, and an installation need not state its version. */
static bool is_recent(const char *home) {
  char path[PATH_MAX];
  FILE *release = join(path, home, "release") ? fopen(path, "re") : NULL;
  int version = OLDEST_JAVA;
  if (release != NULL) {
    char line[256];
    while (fgets(line, sizeof line, release) && sscanf(line, "JAVA_VERSION=\"%d", &version) != 1) {
    }
    fclose(release);
  }
  return version >= OLDEST_JAVA;
}

static bool libjvm_in(const char *home, char libjvm[PATH_MAX]) {
  return join(libjvm, home, "lib/server/libjvm.so") && access(libjvm, R_OK) == 0 && is_recent(home);
}

static bool libjvm_on_path(char libjvm[PATH_MAX]) {
  for (const char *folders = getenv("PATH"); folders != NULL && *folders != '\0';) {
    int length = (int)strcspn(folders, ":");
    char java[PATH_MAX];
    char home[PATH_MAX];
    if (snprintf(java, PATH_MAX, "%.*s/java", length, folders) < PATH_MAX && realpath(java, home)) {
      drop_last_name(home);
      drop_last_name(home);
      if (libjvm_in(home, libjvm)) {
        return true;
      }
    }
    folders += length + (folders[length] == ':');
  }
  return false;
}

static bool find_libjvm(char libjvm[PATH_MAX], struct reply *reply) {
  const char *home = getenv("JAVA_HOME");
  if (home != NULL && *home != '\0') {
    return libjvm_in(home, libjvm) ||
           fail(reply, HOPE_JAVA_UNAVAILABLE,
                "JAVA_HOME is %s, which is not Java %d or newer; change it or unset it", home,
                OLDEST_JAVA);
  }
  return libjvm_in(HOPE_BUILD_JAVA_HOME, libjvm) || libjvm_on_path(libjvm) ||
         fail(reply, HOPE_JAVA_UNAVAILABLE,
              "no Java found; install Java %d or newer, or set JAVA_HOME", OLDEST_JAVA);
}

void *locate_libjvm(struct reply *reply) {
  void *library = dlopen("libjvm.so", RTLD_NOW | RTLD_NOLOAD);
  char path[PATH_MAX];
  if (library == NULL && find_libjvm(path, reply)) {
    library = dlopen(path, RTLD_NOW | RTLD_GLOBAL);
    if (library == NULL) {
      fail(reply, HOPE_JAVA_UNAVAILABLE, "cannot load Java: %s", dlerror());
    }
  }
  return library;
}
