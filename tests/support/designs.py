"""Short ways from a duty to its result and model, for the tests of each machine."""

import random

import cad
from cad import registry
from cad.model import product
from cad.spec.writing import spec_text


def checked(machine, **settings):
    """`sizes__arm="..."` stands for the key `sizes.arm`."""
    return cad.check(cad.read_spec(machine, {key.replace("__", "."): value for key, value in settings.items()}))


def with_sizes(result, **changes):
    """All sizes fixed as in the result, so that nothing is chosen afresh; then the changes."""
    return checked(result.spec.machine, **{f"sizes__{key}": size for key, size in result.sizes.items()} | changes)


def check(result, id):
    return next(check for check in result.checks if check.id == id)


def design_of(result):
    return result._working.design


def failed(result):
    return {check.id for check in result.checks if check.status == "fail"}


def assembled(result, pose):
    return product.assemble(result, pose)


def verify_design(result):
    """Raises VerificationError if the model has a fault."""
    return product.verify_design(result, 1)


def varied_alone(machine, steps=5):
    """Each duty key in turn, over its range."""
    for name, key in registry.machine(machine).duty.declared().items():
        spread = key.options or [key.low + (key.high - key.low) * i / (steps - 1) for i in range(steps)]
        for value in spread:
            yield {name: round(value) if key.kind == "count" else value}


def random_duties(machine, count, seed=1):
    """Duties drawn evenly from the ranges, less those that contradict themselves. Optional keys are mostly unset."""
    draw = random.Random(seed)
    while count:
        duty = {
            name: draw.choice(key.options) if key.options else float(f"{draw.uniform(key.low, key.high):.3g}")
            for name, key in registry.machine(machine).duty.declared().items()
            if key.default is not None or draw.random() < 0.2
        }
        keys = registry.machine(machine).duty.declared()
        duty = {name: round(value) if keys[name].kind == "count" else value for name, value in duty.items()}
        try:
            cad.read_spec(machine, duty)
        except cad.InputError:
            continue
        count -= 1
        yield duty


def exact_spec(result):
    from dataclasses import replace

    return spec_text(replace(result.spec, sizes=result.sizes))
