/* A thread loads the objects that the arguments name, calls `solve` in the last, closes them and ends.
 * This program is not linked with the library. */
#include <dlfcn.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

static size_t workers;

static void require(int holds) {
    if (!holds) {
        const char *error = dlerror();
        fprintf(stderr, "%s\n", error ? error : "a step failed");
        _Exit(EXIT_FAILURE);
    }
}

static void *load_and_solve(void *argument) {
    char **paths = argument;
    void *object = dlopen(paths[0], RTLD_NOW);
    require(object && !dlerror());
    if (paths[1]) {
        load_and_solve(paths + 1);
    } else {
        void (*solve)(size_t) = (void (*)(size_t))dlsym(object, "solve");
        require(solve != NULL);
        solve(workers + 1);
    }
    require(dlclose(object) == 0);
    return NULL;
}

int main(int count, char **arguments) {
    require(count > 1);
    for (workers = 0; workers < 4; workers++) {
        pthread_t thread;
        require(pthread_create(&thread, NULL, load_and_solve, arguments + 1) == 0);
        require(pthread_join(thread, NULL) == 0);
    }
    return 0;
}
