//! The rule of one key, and the macro that turns a list of rules into [`super::Settings`].

use super::{
    Input, Numbers,
    domain::{Domain, Optional},
    problem::Complaint,
};
use crate::app::views::Limits;

/// What one key is called, allows and means when it is missing, given the keys before it.
pub struct Rule<T> {
    pub label: &'static str,
    pub default: T,
    /// `None` where the view has no use for the key.
    domain: Option<Box<dyn Domain<T>>>,
}

impl<T: 'static> Rule<T> {
    pub fn new(label: &'static str, domain: impl Domain<T> + 'static, default: T) -> Self {
        Self { label, default, domain: Some(Box::new(domain)) }
    }

    pub fn unused(default: T) -> Self {
        Self { label: "", default, domain: None }
    }

    pub fn only_if(self, used: bool) -> Self {
        if used { self } else { Self::unused(self.default) }
    }

    /// The value that `text` gives, if it gives one.
    pub fn read(&self, text: Option<&str>) -> Result<Option<T>, Complaint> {
        match (&self.domain, text) {
            (Some(domain), Some(text)) if !domain.is_blank(text) => domain.read(text).map(Some),
            _ => Ok(None),
        }
    }

    pub fn write(&self, value: &T) -> String {
        self.domain.as_ref().map_or(String::new(), |domain| domain.write(value))
    }

    pub fn input(&self) -> Option<Input> {
        self.domain.as_ref().map(|domain| domain.input())
    }
}

impl<T: 'static> Rule<Option<T>> {
    pub fn optional(label: &'static str, domain: impl Domain<T> + 'static) -> Self {
        Self::new(label, Optional(Box::new(domain)), None)
    }
}

impl Limits {
    pub fn at_most(&self, most: u32) -> Self {
        Self { most: self.most.min(most), default: self.default.min(most), ..*self }
    }

    pub fn rule(&self) -> Rule<u32> {
        Rule::new(self.label, Numbers::new(self.least..=self.most).dense_to(self.dense_to), self.default)
    }
}

/// Each line is `Variant "name" field: Type = rule`, and a rule may read the fields above its own.
macro_rules! keys {
    ($($(#[$doc:meta])* $variant:ident $name:literal $field:ident: $type:ty = |$earlier:pat_param| $rule:expr;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Key {
            $($variant,)*
        }

        impl Key {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }

        /// The state of the page. Its fields hold checked values, or defaults: change them through
        /// [`Settings::with`].
        #[derive(Clone, Debug, PartialEq)]
        pub struct Settings {
            pub view: &'static ViewRules,
            $($(#[$doc])* pub $field: $type,)*
            /// The keys that the link names, in order.
            pub given: Vec<Key>,
        }

        $(fn $field($earlier: &Settings) -> Rule<$type> {
            $rule
        })*

        impl Settings {
            /// Settings that are still to be filled, key by key and in order.
            pub fn unfilled(view: &'static ViewRules) -> Self {
                Self { view, $($field: Default::default(),)* given: Vec::new() }
            }

            /// Sets a field from `text`, or to its default.
            pub fn fill(&mut self, key: Key, text: Option<&str>) -> Result<(), Complaint> {
                match key {
                    $(Key::$variant => {
                        let rule = $field(self);
                        let value = rule.read(text)?;
                        self.given.extend(value.is_some().then_some(key));
                        self.$field = value.unwrap_or(rule.default);
                    })*
                }
                Ok(())
            }

            /// The value of a key, as a link writes it.
            pub fn text(&self, key: Key) -> String {
                match key {
                    $(Key::$variant => $field(self).write(&self.$field),)*
                }
            }

            pub fn label(&self, key: Key) -> &'static str {
                match key {
                    $(Key::$variant => $field(self).label,)*
                }
            }

            /// `None` if this view has no use for the key.
            pub fn input(&self, key: Key) -> Option<Input> {
                match key {
                    $(Key::$variant => $field(self).input(),)*
                }
            }
        }
    };
}

pub(crate) use keys;
