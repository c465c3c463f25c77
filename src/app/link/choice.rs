//! Enums whose variants have a word in links and a label on the page.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Word {
    /// Permanent, as links that people keep depend on it.
    pub name: &'static str,
    pub label: &'static str,
}

pub trait Choice: Copy + PartialEq + 'static {
    const ALL: &[Self];

    fn word(self) -> Word;

    fn words() -> Vec<Word> {
        Self::ALL.iter().map(|choice| choice.word()).collect()
    }

    fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|choice| choice.word().name.eq_ignore_ascii_case(name.trim()))
    }
}

/// Declares a [`Choice`]. Each line is `Variant "name" "label"`.
macro_rules! choice {
    ($(#[$doc:meta])* $type:ident { $($(#[$variant_doc:meta])* $variant:ident $name:literal $label:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $type {
            $($(#[$variant_doc])* $variant,)*
        }

        impl $crate::app::link::Choice for $type {
            const ALL: &[Self] = &[$(Self::$variant),*];

            fn word(self) -> $crate::app::link::Word {
                match self {
                    $(Self::$variant => $crate::app::link::Word { name: $name, label: $label },)*
                }
            }
        }
    };
}

pub(crate) use choice;
