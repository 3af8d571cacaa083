//! Cargo cannot see which folder `include_dir!` reads.

fn main() {
    println!("cargo::rerun-if-changed=engines");
}
