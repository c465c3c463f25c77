//! The keys of a link, and the views. Their names are permanent: links that people keep depend on them.

macro_rules! named {
    ($(#[$doc:meta])* $type:ident { $($variant:ident $name:literal),* $(,)? }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $type { $($variant),* }

        impl $type {
            pub const ALL: &[Self] = &[$(Self::$variant),*];
            pub const NAMES: &[&str] = &[$($name),*];

            pub fn name(self) -> &'static str {
                Self::NAMES[self as usize]
            }
        }
    };
}

named! {
    /// What a key allows depends only on the keys before it.
    Key {
        View "view", Family "family", K "k", T "t", N "n", At "at", R "r", S "s", Formula "formula", Order "order",
        Show "show", Scale "scale", To "to", From "from", Page "page", Angle "angle", Step "step", Present "present",
        Jump "jump",
    }
}

named! {
    View {
        Convergence "convergence", Differences "differences", Partitions "partitions", Bound "bound",
        Verify "verify", Circle "circle", Families "families", Notes "notes",
    }
}

impl Key {
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|key| key.name().eq_ignore_ascii_case(name))
    }
}

impl View {
    pub fn only_for_distinct_parts(self) -> bool {
        matches!(self, Self::Bound | Self::Verify | Self::Circle)
    }

    /// Whether n is the end of a range, rather than the one n that is shown.
    pub fn plots_against_n(self) -> bool {
        matches!(self, Self::Convergence | Self::Differences | Self::Bound | Self::Families)
    }
}
