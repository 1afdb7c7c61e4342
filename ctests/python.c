/* The Python package, from a wheel: its answers against the C API's, then its own tests, its example and the manual.
 * GAMETHEORY_PYTHON names another program than `test-python`. */
#include "hosts.h"

int main(void) {
    check_licences("bindings/python");
    const char *scratch = prepare_host(), *python = getenv("GAMETHEORY_PYTHON") ? getenv("GAMETHEORY_PYTHON") : "test-python";
    char *expected = usual_answers();
    char *printed = RUN_HOST(python, "-B", "ctests/python/main.py", scratch, write_host_games(scratch));
    check_lines(printed, expected);

    free(printed);
    free(expected);
    free_kept();
    remove_scratch(scratch);
    return 0;
}
