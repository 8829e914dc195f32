// The pipeline's tests mostly wait, for leases and timers, so more run at once than a small machine has cores.
[assembly: CollectionBehavior(MaxParallelThreads = 4)]
