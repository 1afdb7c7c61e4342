/* Tensors, their indices and slices, and games made of them. */
#include "check.h"

static void indices_are_row_major(void) {
    size_t indices[12];
    CHECK_OK(gt_tensor_indices(INDICES(2, 1, 2), 3, 12, indices));
    CHECK(memcmp(indices, INDICES(0, 0, 0, 0, 0, 1, 1, 0, 0, 1, 0, 1), sizeof indices) == 0);
    CHECK_FAILS(gt_tensor_indices(INDICES(4096, 4096), 2, 12, indices), GT_INVALID_ARGUMENT, "has 12 elements");
}

static void slices_run_along_one_axis(void) {
    gt_tensor *tensor = NULL, *slice = NULL;
    size_t number = 0;
    int64_t column[2];
    CHECK_OK(gt_tensor_from_int64(INDICES(2, 3), 2, NULL, ((int64_t[]){1, 2, 3, 4, 5, 6}), 6, &tensor));
    CHECK(gt_tensor_axes(tensor, &number) == GT_OK && number == 2);
    CHECK(gt_tensor_cells(tensor, &number) == GT_OK && number == 6);
    CHECK_FAILS(gt_tensor_slice(tensor, 2, INDICES(0), 1, &slice), GT_INVALID_ARGUMENT, "axis");
    CHECK_FAILS(gt_tensor_slice(tensor, 0, INDICES(3), 1, &slice), GT_INVALID_ARGUMENT, "3 is out of range");
    CHECK_FAILS(gt_tensor_slice(tensor, 0, INDICES(0, 0), 2, &slice), GT_INVALID_ARGUMENT, "2 were given");
    CHECK_OK(gt_tensor_slice(tensor, 0, INDICES(2), 1, &slice));
    gt_tensor_free(tensor);
    CHECK(gt_tensor_format(slice, 1, &number) == GT_OK && number == 2);
    CHECK(gt_tensor_to_int64(slice, 2, column) == GT_OK && column[0] == 3 && column[1] == 6);
    gt_tensor_free(slice);
}

static void doubles_come_back(void) {
    gt_tensor *tensor = NULL;
    double value = 0.3;
    CHECK_OK(gt_tensor_from_double(INDICES(1), 1, NULL, &value, 1, &tensor));
    CHECK_STRING("3/10", gt_tensor_get, tensor, INDICES(0));
    value = 0;
    CHECK(gt_tensor_to_double(tensor, 1, &value) == GT_OK && value == 0.3);
    gt_tensor_free(tensor);
}

static void games_are_lists_of_tensors(void) {
    const size_t *format = INDICES(1, 2);
    const char *entries[] = {"e", "1/2", NULL};
    gt_tensor *zero = NULL, *perturbed = NULL, *modular = NULL, *wide = NULL, *copy = NULL;
    gt_game *game = NULL;
    CHECK_OK(gt_tensor_zero(format, 2, "QQ[e]", &zero));
    CHECK_OK(gt_tensor_zero(INDICES(1, 3), 2, "QQ[e]", &wide));
    CHECK_OK(gt_tensor_random(format, 2, "ZZ/7", 1, &modular));
    CHECK_FAILS(gt_tensor_from_strings(format, 2, NULL, entries, 2, &perturbed), GT_PARSE_ERROR, "at [0, 0]");
    CHECK_FAILS(gt_tensor_from_strings(format, 2, NULL, entries + 1, 2, &perturbed), GT_INVALID_ARGUMENT, "element 1");
    CHECK_OK(gt_tensor_from_strings(format, 2, "QQ[e]", entries, 2, &perturbed));

    const gt_tensor *tensors[] = {zero, perturbed, modular};
    CHECK_FAILS(gt_game_from_tensors(tensors, 1, &game), GT_INVALID_ARGUMENT, "needs 2 payoff tensors");
    CHECK_FAILS(gt_game_from_tensors(tensors + 1, 2, &game), GT_INVALID_ARGUMENT, "coefficients ZZ/7");
    CHECK_OK(gt_game_from_tensors(tensors, 2, &game));
    CHECK_FAILS(gt_game_set_tensor(game, 0, wide), GT_INVALID_ARGUMENT, "format 1x3");
    CHECK_STRING("0", gt_game_payoff, game, 0, INDICES(0, 0));
    CHECK_OK(gt_game_set_tensor(game, 0, perturbed));
    CHECK_OK(gt_game_tensor(game, 0, &copy));
    gt_game_free(game);
    CHECK_STRING("e", gt_tensor_get, copy, INDICES(0, 0));
    CHECK_STRING("QQ[e]", gt_tensor_coefficients, copy);

    gt_tensor *all[] = {zero, perturbed, modular, wide, copy};
    for (size_t index = 0; index < COUNT(all); index++) gt_tensor_free(all[index]);
}

int main(void) {
    indices_are_row_major();
    slices_run_along_one_axis();
    doubles_come_back();
    games_are_lists_of_tensors();
    return 0;
}
