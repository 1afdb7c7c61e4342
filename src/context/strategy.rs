//! Every choice of method in one value: a switch for each short way, the source of primes, and the
//! thresholds at which a dispatcher changes its route.
//!
//! Users always get the default. Tests change it, to compare each short way with the general one
//! and to plant unlucky primes.

/// Declares the routes, each with the words that verbose mode prints for it.
macro_rules! routes {
    (short { $($short:ident: $short_name:literal,)* } general { $($general:ident: $general_name:literal,)* }) => {
        /// A way to an answer. A short way has a switch, and hands over to a general one when it is off
        /// or does not work out.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Route {
            $($short,)*
            $($general,)*
        }

        impl Route {
            #[cfg(test)]
            pub(crate) const SHORT: &[Self] = &[$(Self::$short,)*];
            pub(crate) const ALL: &[Self] = &[$(Self::$short,)* $(Self::$general,)*];

            pub(crate) fn name(self) -> &'static str {
                match self {
                    $(Self::$short => $short_name,)*
                    $(Self::$general => $general_name,)*
                }
            }
        }
    };
}

routes! {
    short {
        MixedRows: "random combinations of rows",
    }
    general {
        ExactReplay: "a run repeated in exact arithmetic",
    }
}

/// A set of routes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Routes(pub(super) u64);

impl Routes {
    pub(crate) fn of(routes: &[Route]) -> Self {
        Self(routes.iter().fold(0, |bits, &route| bits | 1 << route as u32))
    }

    pub(crate) fn contains(self, route: Route) -> bool {
        self.0 & Self::of(&[route]).0 != 0
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Strategy {
    pub(crate) switched_off: Routes,
}
