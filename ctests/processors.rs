//! The library gives the same answers on an emulated processor from before AVX.
#![cfg(target_arch = "x86_64")]

use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::process::Command;

use super::{compiler, run, shared_library_flags};

#[test]
fn a_processor_without_avx2_gives_the_same_answers() {
    let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join("processors");
    run(compiler(Path::new("ctests/processors.c")).args(shared_library_flags()).arg("-o").arg(&program))
        .unwrap();
    let emulated = || {
        // Without the limit, the emulator would leave a core file for the refused instruction.
        let mut command = Command::new("sh");
        command.args(["-c", r#"ulimit -c 0; exec qemu-x86_64 -cpu Nehalem "$@""#, "sh"]).arg(&program);
        command.env_remove("LD_LIBRARY_PATH");
        command
    };
    let control = emulated().arg("avx2").output().unwrap();
    assert_eq!(control.status.signal(), Some(libc::SIGILL), "the emulator must refuse AVX2: {control:?}");

    let here = run(Command::new(&program).env_remove("LD_LIBRARY_PATH")).unwrap();
    assert!(here.contains("\"complete\": true"), "{here}");
    assert_eq!(run(&mut emulated()).unwrap(), here);
}
