/** What the generated scripts of a site hold, by the name of their page. */
declare const linerpathsData: Record<string, DirectoryData> & { network: NetworkData; explorer: ExplorerData };

// A class that is a property of the namespace has no type name of its own.
type Network = InstanceType<typeof linerpaths.Network>;
type Distances = InstanceType<typeof linerpaths.Distances>;
type PairSearch = InstanceType<typeof linerpaths.PairSearch>;
type Automaton = InstanceType<typeof linerpaths.Automaton>;
