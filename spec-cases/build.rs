//! Cargo cannot see which folders `include_dir!` reads.

fn main() {
    for folder in ["catalogue", "cases", "errata"] {
        println!("cargo::rerun-if-changed={folder}");
    }
}
