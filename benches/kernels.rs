//! Multiply-adds per cycle of F4's kernels, beside what the processor does on registers alone.
//!
//! The kernels are private to the library, so their sources are compiled into this program.
#![allow(dead_code, unused_imports, unsafe_code)]

#[path = "../src/arith/mod.rs"]
mod arith;
#[path = "../src/context/mod.rs"]
mod context;
#[path = "../src/error.rs"]
mod error;

use std::hint::black_box;
use std::time::Instant;

use arith::PrimeField;
use arith::kernel::{LANES, LaneFields, Lanes, Sums};
use context::Context;
use error::{Error, ErrorKind, Result};

/// The sums of this many columns fill a quarter of a megabyte, as a typical row's do.
const COLUMNS: usize = 2048;
const ROUNDS: usize = 200_000;

/// The best of many short runs.
fn seconds(mut work: impl FnMut()) -> f64 {
    let run = |_| {
        let start = Instant::now();
        work();
        start.elapsed().as_secs_f64()
    };
    (0..300).map(run).fold(f64::MAX, f64::min)
}

/// Runs `$body`, which must touch only caller-saved registers, `ROUNDS` times.
#[cfg(target_arch = "x86_64")]
macro_rules! time_loop {
    ($($body:literal),*) => {
        seconds(|| unsafe {
            std::arch::asm!("2:", $($body,)* "dec rdi", "jnz 2b", inout("rdi") ROUNDS => _, clobber_abi("C"))
        })
    };
}

/// A chain of register additions takes one cycle for each.
#[cfg(target_arch = "x86_64")]
fn cycles_per_second() -> f64 {
    (8 * ROUNDS) as f64 / time_loop!(".rept 8", "add rax, rdx", ".endr")
}

/// Independent products and sums per second, with the widest instructions that a kernel may use.
#[cfg(target_arch = "x86_64")]
fn limit(kernel: &str) -> f64 {
    let (width, seconds) = match kernel {
        "Avx512" => (
            8,
            time_loop!(
                ".irp n,2,3,4,5,6,7,8,9",
                "vpmuludq zmm1, zmm0, zmm0",
                "vpaddq zmm\\n, zmm\\n, zmm1",
                ".endr"
            ),
        ),
        "Avx2" => (
            4,
            time_loop!(
                ".irp n,2,3,4,5,6,7,8,9",
                "vpmuludq ymm1, ymm0, ymm0",
                "vpaddq ymm\\n, ymm\\n, ymm1",
                ".endr"
            ),
        ),
        _ => (
            2,
            time_loop!(
                ".irp n,2,3,4,5,6,7,8,9",
                "movdqa xmm1, xmm0",
                "pmuludq xmm1, xmm0",
                "paddq xmm\\n, xmm1",
                ".endr"
            ),
        ),
    };
    (8 * width * ROUNDS) as f64 / seconds
}

#[cfg(not(target_arch = "x86_64"))]
fn main() {
    panic!("cycles are counted on x86-64 only");
}

#[cfg(target_arch = "x86_64")]
fn main() -> Result<()> {
    let (clock, columns) = (cycles_per_second(), (0..COLUMNS as u32).collect::<Vec<_>>());
    let (row, mut sums) = (vec![12_345_u32; COLUMNS], vec![Sums::default(); COLUMNS]);
    let batch = [(&row[..], Lanes([23_456; LANES])); 8];
    println!("kernel\tprime\tone row\teight rows\tprocessor's limit");
    for prime in [32_003, 65_521, 2_147_483_647] {
        for (name, lanes) in LaneFields::on_each_kernel([PrimeField::new(prime)?; LANES]) {
            let single = seconds(|| {
                batch.iter().for_each(|(row, factors)| lanes.scatter(&mut sums, &columns, row, factors))
            });
            let batched = seconds(|| lanes.scatter_batch(black_box(&mut sums), &columns, &batch));
            let [single, batched] =
                [single, batched].map(|seconds| (8 * COLUMNS * LANES) as f64 / seconds / clock);
            println!("{name}\t{prime}\t{single:.1}\t{batched:.1}\t{:.1}", limit(&name) / clock);
        }
    }
    Ok(())
}
