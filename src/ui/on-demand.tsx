import { type ComponentType, type ReactNode, useEffect, useState } from 'react';

interface Module<Props> {
  readonly default: ComponentType<Props>;
}

/** A script could not be fetched, as when the connection is down. */
export class LoadFailure extends Error {}

/**
 * A component whose script is fetched when it is first shown, with `placeholder` until then.
 * React's `lazy` would do, but Suspense holds its fallback for 300 ms however soon the script
 * arrives. A failure to load is thrown to the nearest `FaultBoundary`.
 */
export function onDemand<Props extends object>(
  load: () => Promise<Module<Props>>,
  placeholder: ReactNode = null,
): ComponentType<Props> {
  let loaded: Module<Props> | undefined;

  return function OnDemand(props) {
    const [module, setModule] = useState(loaded);
    const [failure, setFailure] = useState<Error>();
    useEffect(() => {
      if (module) return;
      load().then(
        (arrived) => setModule((loaded = arrived)),
        (cause: unknown) => setFailure(new LoadFailure('A script could not be loaded.', { cause })),
      );
    }, [module]);

    if (failure) throw failure;
    return module ? <module.default {...props} /> : placeholder;
  };
}
