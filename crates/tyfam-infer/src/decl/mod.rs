//! Declarations of types, families, classes and instances enter the environment and the theory.

mod class;
mod constructor;
mod data;
mod deriving;
mod family;
mod fields;
mod group;
mod instance;
mod method;

use tyfam_resolve::tree::Module;

pub(crate) use deriving::DerivingClause;
pub(crate) use instance::Instance;

use crate::checker::Checker;

impl<'a> Checker<'a> {
    /// Adds every equation and instance to the theory. Their methods are checked later.
    pub fn declare_instances(&mut self, module: &'a Module<'a>) -> Vec<Instance<'a>> {
        module.damaged.iter().for_each(|&id| self.note_damage(id));
        module.equations.iter().for_each(|equation| self.open_equation(equation, None));
        module.data_instances.iter().for_each(|data| self.data_instance(data, None));
        let mut instances: Vec<_> =
            module.instances.iter().filter_map(|it| self.declare_instance(it).ok()).collect();
        instances
            .extend(module.derivings.iter().filter_map(|it| self.standalone_deriving(it).ok()));
        instances.extend(self.deriving_clauses());
        instances
    }

    pub fn note_instance_constructors(&mut self, module: &'a Module<'a>) {
        let associated = module.instances.iter().flat_map(|instance| instance.data_instances);
        let constructors =
            module.data_instances.iter().chain(associated).flat_map(|it| it.def.constructors);
        self.env.instance_constructors = constructors.map(|it| it.id).collect();
    }
}
