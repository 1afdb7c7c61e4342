//! A program that knows the library only through bindgen's reading of the header.
#![allow(non_camel_case_types, dead_code)]

use std::ffi::CStr;
use std::ptr::{null, null_mut};

include!(env!("BINDINGS"));

fn main() {
    let (mut game, mut text) = (null_mut(), null_mut());
    let (format, corner) = ([2, 2], [1, 1]);
    unsafe {
        assert_eq!(gt_game_new(format.as_ptr(), 2, null(), &mut game), GT_OK);
        assert_eq!(gt_game_set_payoffs_double(game, 0, [3.0, 0.0, 0.0, 0.1].as_ptr(), 4), GT_OK);
        assert_eq!(gt_game_payoff(game, 0, corner.as_ptr(), &mut text), GT_OK);
        println!("payoff {}", CStr::from_ptr(text).to_string_lossy());
        gt_string_free(text);

        assert_eq!(gt_game_set_payoff(game, 2, corner.as_ptr(), c"1".as_ptr()), GT_INVALID_ARGUMENT);
        println!("{}", CStr::from_ptr(gt_last_error()).to_string_lossy());
        gt_game_free(game);
    }
}
