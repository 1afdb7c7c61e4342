/* The Julia package, in real Julia: its answers against the C API's, then its own tests and the manual.
 * GAMETHEORY_JULIA names another program than `julia`. */
#include "hosts.h"

int main(void) {
    check_licences("bindings/julia");
    const char *scratch = prepare_host();
    char *expected = usual_answers();
    const char *julia = getenv("GAMETHEORY_JULIA") ? getenv("GAMETHEORY_JULIA") : "julia";
    char *printed = RUN_HOST(julia, "--startup-file=no", "ctests/julia/main.jl", scratch, write_host_games(scratch));
    check_lines(printed, expected);

    free(printed);
    free(expected);
    free_kept();
    remove_scratch(scratch);
    return 0;
}
