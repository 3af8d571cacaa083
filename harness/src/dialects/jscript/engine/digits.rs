//! Doubles as the engine prints them on Mono. It relies on the class library's reader to decide how many digits to print.

/// The erratum to blame when a numeral close to `real` is read as another double.
pub(super) fn misreading(real: f64) -> &'static str {
    if real.is_subnormal() { "subnormal-string-truncated" } else { "string-to-float-misrounded" }
}

/// The first of 15, 16 and 17 digits that `read` takes back to `real`, which is finite and not zero.
pub(super) fn print(real: f64, read: fn(&str) -> Option<f64>) -> String {
    let exact = Scientific::of(real.abs());
    let most = exact.rounded(17);
    let reads_back = |text: &String| read(text) == Some(real.abs());
    let fewer = [exact.rounded(15), most.rounded(16)].map(Scientific::in_ecmascript_layout);
    let text = fewer.into_iter().find(reads_back).unwrap_or_else(|| most.in_ecmascript_layout());
    if real < 0.0 { format!("-{text}") } else { text }
}

/// `digits * 10^exponent`, where `digits` is not zero.
#[derive(Clone, Copy)]
struct Scientific {
    digits: u128,
    exponent: i32,
}

impl Scientific {
    /// With digits enough to tell a tie from a near one.
    fn of(real: f64) -> Self {
        const PLACES: usize = 36;
        let text = format!("{real:.PLACES$e}").replace('.', "");
        let (digits, exponent) = text.split_once('e').unwrap_or_default();
        Self { digits: digits.parse().unwrap_or(1), exponent: exponent.parse().unwrap_or(0) - PLACES as i32 }
    }

    /// To `count` digits; a tie goes up.
    fn rounded(self, count: u32) -> Self {
        let dropped = (self.digits.max(1).ilog10() + 1).saturating_sub(count);
        let unit = 10u128.pow(dropped);
        Self { digits: (self.digits + unit / 2) / unit, exponent: self.exponent + dropped as i32 }
    }

    fn in_ecmascript_layout(self) -> String {
        let padded = self.digits.to_string();
        let (digits, point) = (padded.trim_end_matches('0'), padded.len() as i32 + self.exponent);
        let with_point_at = |at: usize| match digits.split_at_checked(at) {
            Some((whole, fraction)) if !fraction.is_empty() => format!("{whole}.{fraction}"),
            _ => format!("{digits:0<at$}"),
        };
        match point {
            1..=21 => with_point_at(point as usize),
            -5..=0 => format!("0.{}{digits}", "0".repeat(-point as usize)),
            _ => format!("{}e{:+}", with_point_at(1), point - 1),
        }
    }
}
