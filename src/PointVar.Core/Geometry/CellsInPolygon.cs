using PointVar.Numerics;

namespace PointVar.Geometry;

/// <summary>
/// The exact area of a polygon in each cell of a grid. Each piece of an edge adds the area to its right in its own
/// cell, and a full strip to the cells beyond. Edges that run down add, and those that run up subtract.
/// </summary>
internal sealed class CellsInPolygon
{
    /// <summary>Outside the polygon the strips cancel only to rounding error, so this share of a cell is 0.</summary>
    private const double MinCellShare = 1e-9;

    private readonly double[] _xEdges;
    private readonly double[] _yEdges;
    private readonly int _columns;
    private readonly int _rows;
    private readonly double[] _areas;

    /// <summary>The signed height of the strips that start at each cell and run to the end of its row.</summary>
    private readonly double[] _strips;

    private CellsInPolygon(double[] xEdges, double[] yEdges)
    {
        _xEdges = xEdges;
        _yEdges = yEdges;
        _columns = xEdges.Length - 1;
        _rows = yEdges.Length - 1;
        _areas = new double[_columns * _rows];
        _strips = new double[_columns * _rows];
    }

    /// <summary>The areas, with x fastest, given the cells' ascending edges.</summary>
    public static double[] Areas(Polygon polygon, double[] xEdges, double[] yEdges)
    {
        Point origin = polygon.Minimum;
        var cells = new CellsInPolygon(
            Array.ConvertAll(xEdges, x => x - origin.X),
            Array.ConvertAll(yEdges, y => y - origin.Y)
        );
        foreach (Edge edge in polygon.Edges)
        {
            cells.AddEdge(edge.RelativeTo(origin));
        }

        cells.AddStrips();
        return cells._areas;
    }

    /// <summary>Cuts an edge into a piece for each row.</summary>
    private void AddEdge(Edge edge)
    {
        (Point from, Point to) = edge;
        double XAt(double y) => from.X + (to.X - from.X) * (y - from.Y) / (to.Y - from.Y);

        double sign = from.Y > to.Y ? 1 : -1;
        double bottom = Math.Max(_yEdges[0], Math.Min(from.Y, to.Y));
        double highest = Math.Min(_yEdges[_rows], Math.Max(from.Y, to.Y));
        int row = Math.Max(0, _yEdges.FirstAtLeast(bottom) - 1);
        while (bottom < highest)
        {
            double top = Math.Min(highest, _yEdges[row + 1]);
            double left = Math.Min(XAt(bottom), XAt(top));
            double right = Math.Max(XAt(bottom), XAt(top));
            AddPiece(row, left, right, drop: sign * (top - bottom));

            row++;
            bottom = _yEdges[row];
        }
    }

    /// <summary>Shares a piece's drop among the columns that it crosses. Column −1 is left of the grid.</summary>
    private void AddPiece(int row, double left, double right, double drop)
    {
        double from = left;
        for (int column = _xEdges.FirstAtLeast(left) - 1; column < _columns; column++)
        {
            int cell = row * _columns + column;
            double cellEnd = _xEdges[column + 1];
            double to = Math.Min(right, cellEnd);
            double dropInCell = right > left ? drop * (to - from) / (right - left) : drop;
            if (column >= 0)
            {
                _areas[cell] += dropInCell * (cellEnd - (from + to) / 2);
            }

            if (column + 1 < _columns)
            {
                _strips[cell + 1] += dropInCell;
            }

            if (to >= right)
            {
                return;
            }

            from = cellEnd;
        }
    }

    private void AddStrips()
    {
        for (int row = 0; row < _rows; row++)
        {
            double height = _yEdges[row + 1] - _yEdges[row];
            double coveredHeight = 0;
            for (int column = 0; column < _columns; column++)
            {
                int cell = row * _columns + column;
                double width = _xEdges[column + 1] - _xEdges[column];
                coveredHeight += _strips[cell];
                double area = _areas[cell] + width * coveredHeight;
                _areas[cell] = area < MinCellShare * width * height ? 0 : area;
            }
        }
    }
}
