namespace PanelCheck.Panels;

public static partial class Parameters
{
    /// <summary>Cartons and pallets.</summary>
    public static class Packing
    {
        internal static readonly ParameterTable Table = new("packing");

        public static readonly Parameter<Length> CartonLength = Table.Add<Length>("carton-length", "carton length", "mm");
        public static readonly Parameter<Length> CartonWidth = Table.Add<Length>("carton-width", "carton width", "mm");
        public static readonly Parameter<Length> CartonHeight = Table.Add<Length>("carton-height", "carton height", "mm");
        public static readonly Parameter<Count> ModulesPerCarton =
            Table.Add<Count>("modules-per-carton", "modules per carton", "");
        public static readonly Parameter<Mass> CartonWeight = Table.Add<Mass>("carton-weight", "carton weight", "kg");
        public static readonly Parameter<Length> PalletLength = Table.Add<Length>("pallet-length", "pallet length", "mm");
        public static readonly Parameter<Length> PalletWidth = Table.Add<Length>("pallet-width", "pallet width", "mm");
        public static readonly Parameter<Length> PalletHeight = Table.Add<Length>("pallet-height", "pallet height", "mm");
    }
}
