<?xml version='1.0' encoding='utf-8'?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
  <context>
    <name>Gridwright</name>
    <message>
      <location filename="../../io_excel/case_file.py"/>
      <source>Your edits replace the formulas in {names}.</source>
      <translation>Sus cambios reemplazan las fórmulas de {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/case_file.py"/>
      <source>Your own cells and comments go with the deleted {names}.</source>
      <translation>Sus propias celdas y comentarios se pierden con lo eliminado: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/case_file.py"/>
      <source>The stages move down, so your own cells and comments in {names} now stand beside another.</source>
      <translation>Las etapas bajan una fila, así que sus propias celdas y comentarios en {names} quedan ahora junto a otra etapa.</translation>
    </message>
    <message>
      <location filename="../../io_excel/case_file.py"/>
      <source>Only the values of the {names} file are carried over, without formulas, formats or charts.</source>
      <translation>Del archivo {names} solo se conservan los valores, sin fórmulas, formatos ni gráficos.</translation>
    </message>
    <message>
      <location filename="../../io_excel/case_file.py"/>
      <source>The workbook's {names} will no longer be valid.</source>
      <translation>La {names} del libro dejará de ser válida.</translation>
    </message>
    <message>
      <location filename="../../io_excel/case_file.py"/>
      <source>digital signature</source>
      <translation>firma digital</translation>
    </message>
    <message>
      <location filename="../../io_excel/case_file.py"/>
      <source>Untitled</source>
      <translation>Sin título</translation>
    </message>
    <message>
      <location filename="../../io_excel/case_file.py"/>
      <source>'{path}' was not saved: another program has changed it since it was opened. Choose another name.</source>
      <translation>'{path}' no se guardó: otro programa lo modificó desde que se abrió. Elija otro nombre.</translation>
    </message>
    <message>
      <location filename="../../io_excel/case_file.py"/>
      <source>{top}:{bottom} of sheet '{title}'</source>
      <translation>{top}:{bottom} de la hoja '{title}'</translation>
    </message>
    <message>
      <location filename="../../io_excel/case_file.py"/>
      <source>'{path}' was not saved: one formula fills {cells}, and only Excel can change those.</source>
      <translation>'{path}' no se guardó: una sola fórmula llena {cells}, y solo Excel puede cambiar esas celdas.</translation>
    </message>
    <message>
      <location filename="../../io_excel/case_file.py"/>
      <source>'{path}' was not saved: the workbook's layout, such as merged cells, cannot hold these edits.</source>
      <translation>'{path}' no se guardó: el diseño del libro, por ejemplo sus celdas combinadas, no admite estos cambios.</translation>
    </message>
    <message>
      <location filename="../../io_excel/case_file.py"/>
      <source>'{path}' was not saved: the case needs format 2, where '{name}' cannot be the name of a series. Rename the series.</source>
      <translation>No se guardó '{path}': el caso necesita el formato 2, en el que '{name}' no puede ser el nombre de una serie. Cambie el nombre de la serie.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/imported.py"/>
      <source>Its figures give no usable number.</source>
      <translation>Sus cifras no dan un número utilizable.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/imported.py"/>
      <source>Its figures give no usable number for {field}.</source>
      <translation>Sus cifras no dan un número utilizable para {field}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/imported.py"/>
      <source>Look for a value that is infinite, huge or wrongly 0.</source>
      <translation>Busque un valor infinito, enorme o que sea 0 por error.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matlab.py"/>
      <source>It has too many numbers.</source>
      <translation>Tiene demasiados números.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matlab.py"/>
      <source>Keep only what the case needs in it.</source>
      <translation>Deje en él solo lo que el caso necesita.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matlab.py"/>
      <source>Only matrices and arithmetic on their columns are read. Write the case out with savecase.</source>
      <translation>Solo se leen matrices y operaciones aritméticas sobre sus columnas. Guarde el caso con savecase.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matlab.py"/>
      <source>The statement '{statement}' is not understood.</source>
      <translation>No se entiende la instrucción '{statement}'.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matlab.py"/>
      <source>A bracket is never closed.</source>
      <translation>Hay un corchete sin cerrar.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matlab.py"/>
      <source>The file may be cut short. Get it again.</source>
      <translation>El archivo puede estar incompleto. Obténgalo de nuevo.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matlab.py"/>
      <source>This row has {count} numbers, and the first of its matrix has {wanted}.</source>
      <translation>Esta fila tiene {count} números, y la primera de su matriz tiene {wanted}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matlab.py"/>
      <source>Give every row the same number.</source>
      <translation>Ponga la misma cantidad en todas las filas.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matlab.py"/>
      <source>'{cell}' is not a number.</source>
      <translation>'{cell}' no es un número.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matlab.py"/>
      <source>Correct it.</source>
      <translation>Corríjalo.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>Left out, being out of service or at an isolated bus: {names}.</source>
      <translation>Se omite, por estar fuera de servicio o en un nodo aislado: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>It has no mpc.{name}.</source>
      <translation>No tiene mpc.{name}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>Choose a MATPOWER case file.</source>
      <translation>Elija un archivo de caso de MATPOWER.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>Two rows of mpc.bus have the same number.</source>
      <translation>Dos filas de mpc.bus tienen el mismo número.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>Renumber one of them.</source>
      <translation>Cambie el número de una de ellas.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>mpc.{name} has {count} columns, and needs {wanted}.</source>
      <translation>mpc.{name} tiene {count} columnas, y necesita {wanted}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>Add the missing ones.</source>
      <translation>Agregue las que faltan.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>has NaN in place of a number</source>
      <translation>tiene NaN en lugar de un número</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>Row {number} of mpc.{matrix} {fault}.</source>
      <translation>La fila {number} de mpc.{matrix} {fault}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>refers to bus {bus}, which is not in mpc.bus</source>
      <translation>se refiere al nodo {bus}, que no está en mpc.bus</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>From the MATPOWER file {file}. Its one step stands for a year of 8,760 hours.</source>
      <translation>Del archivo de MATPOWER {file}. Su único paso representa un año de 8760 horas.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>Not read: {names}.</source>
      <translation>No se lee: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>Not read: the solved voltages and outputs, zones, emergency ratings, ramps, and start-up and shut-down costs.</source>
      <translation>No se leen: las tensiones y potencias resueltas, las zonas, las capacidades de emergencia, las rampas ni los costos de arranque y parada.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>A shunt's conductance is taken as the power that it draws at 1 pu: {names}.</source>
      <translation>La conductancia de un elemento en derivación se toma como la potencia que consume a 1 pu: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>A negative load is a generator that must run: {names}.</source>
      <translation>Una carga negativa pasa a ser un generador forzado: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>The file has no costs, so generation is free.</source>
      <translation>El archivo no tiene costos, así que la generación es gratuita.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>has no row in mpc.gencost</source>
      <translation>no tiene fila en mpc.gencost</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>Not read: the costs of reactive power.</source>
      <translation>No se leen: los costos de la potencia reactiva.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>has a minimum above its maximum</source>
      <translation>tiene un mínimo mayor que su máximo</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>has an unknown model, or fewer numbers than it says</source>
      <translation>tiene un modelo desconocido, o menos números de los que indica</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>needs two or more points, with rising output</source>
      <translation>necesita dos o más puntos, con potencia creciente</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>A curved cost becomes segments, which overstate an hour's by at most: {names}.</source>
      <translation>Un costo curvo pasa a tramos, que sobrestiman el de una hora como máximo en: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>The cost is not convex, so cheaper segments may run before dearer ones below them: {names}.</source>
      <translation>El costo no es convexo, así que los tramos baratos pueden operar antes que otros inferiores más caros: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>Left out: the constant cost of a generator with no minimum output: {names}.</source>
      <translation>Se omite el costo constante de un generador sin potencia mínima: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>Negative output, as of a dispatchable load, is a sale to a market: {names}.</source>
      <translation>La potencia negativa, como la de una carga despachable, pasa a ser una venta a un mercado: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>A rating of 0 is no limit, and is written as {rating:g}: {names}.</source>
      <translation>Una capacidad de 0 significa sin límite, y se escribe como {rating:g}: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>An angle limit lowers the rating, to the flow at that angle, both ways: {names}.</source>
      <translation>Un límite angular reduce la capacidad al flujo con ese ángulo, en ambos sentidos: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>Left out: the phase shift of {names}. The flows will differ from MATPOWER's.</source>
      <translation>Se omite el desfase de {names}. Los flujos diferirán de los de MATPOWER.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>A reactance of 0 or less cannot be solved. Merge the line with its neighbour: {names}.</source>
      <translation>Una reactancia de 0 o menos no se puede resolver. Una la línea con su vecina: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>A candidate's cost is weighed against a year of dispatch. Change horizon_years to suit.</source>
      <translation>El costo de un candidato se compara con un año de despacho. Ajuste horizon_years según convenga.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/matpower.py"/>
      <source>Left out: a DC line's constant loss, least flow and reactive power: {names}.</source>
      <translation>Se omiten la pérdida constante, el flujo mínimo y la potencia reactiva de una línea de CC: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/mps_out.py"/>
      <source>The model cannot go to '{path}': {reason}. Choose another name.</source>
      <translation>El modelo no se puede escribir en '{path}': {reason}. Elija otro nombre.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/components.py"/>
      <source>An overnight_cost needs a discount_rate and a lifetime.</source>
      <translation>Un overnight_cost necesita un discount_rate y un lifetime.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/components.py"/>
      <source>Enter them.</source>
      <translation>Ingréselos.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/components.py"/>
      <source>A {column} that varies is replaced by its mean: {names}.</source>
      <translation>Un {column} variable se reemplaza por su media: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/components.py"/>
      <source>Left out: the {column} of {names}.</source>
      <translation>Se omite {column} de {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/exporting.py"/>
      <source>The folder '{path}' cannot be made: {reason}. Choose another.</source>
      <translation>No se puede crear la carpeta '{path}': {reason}. Elija otra.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/exporting.py"/>
      <source>'{path}' holds CSV files, which PyPSA would mix with the new ones. Choose an empty folder.</source>
      <translation>'{path}' contiene archivos CSV, que PyPSA mezclaría con los nuevos. Elija una carpeta vacía.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/exporting.py"/>
      <source>In PyPSA, storage may charge and discharge at once. That lowers the cost only where energy must be got rid of.</source>
      <translation>En PyPSA, el almacenamiento puede cargar y descargar a la vez. Eso baja el costo solo cuando hay que deshacerse de energía.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/exporting.py"/>
      <source>Storage runs on through the scenarios and periods, and does not return to its start in each.</source>
      <translation>El almacenamiento continúa a través de los escenarios y periodos, y no vuelve a su estado inicial en cada uno.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/exporting.py"/>
      <source>Left out: the self-discharge of the energy below min_soc in {names}.</source>
      <translation>Se omite la autodescarga de la energía bajo min_soc en {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/exporting.py"/>
      <source>Left out: the inflow to what is added to {names}.</source>
      <translation>Se omite la afluencia a lo que se agrega a {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/exporting.py"/>
      <source>Left out: the {field} of {names}.</source>
      <translation>Se omite {field} de {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/exporting.py"/>
      <source>Left out: the fixed capex of a rating that is added alone: {names}.</source>
      <translation>Se omite la inversión fija de una potencia nominal que se agrega sola: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/exporting.py"/>
      <source>The limit on charging is that of the largest size: {names}.</source>
      <translation>El límite de carga es el del tamaño mayor: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/exporting.py"/>
      <source>In PyPSA, a candidate AC line ties its buses' angles as one circuit, built or not: {names}.</source>
      <translation>En PyPSA, una línea de CA candidata liga los ángulos de sus nodos como un circuito, se construya o no: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/exporting.py"/>
      <source>An uprated line is one extendable line, whose capital_cost also counts what exists: {names}.</source>
      <translation>Una línea repotenciada es una sola línea ampliable, cuyo capital_cost cuenta también lo existente: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/exporting.py"/>
      <source>An uprating becomes one addition of any size, which serves from the start: {names}.</source>
      <translation>Una repotenciación pasa a ser una sola ampliación de cualquier tamaño, en servicio desde el inicio: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/exporting.py"/>
      <source>A line with losses becomes two links, which may both run at once: {names}.</source>
      <translation>Una línea con pérdidas pasa a ser dos enlaces, que pueden operar a la vez: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/exporting.py"/>
      <source>Each of the two is sized on its own, at half the cost: {names}.</source>
      <translation>Cada uno de los dos se dimensiona por separado, a la mitad del costo: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/exporting.py"/>
      <source>Left out: the settings {names}.</source>
      <translation>Se omiten los ajustes {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/exporting.py"/>
      <source>Left out: the substation at {names}.</source>
      <translation>Se omite la subestación de {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/exporting.py"/>
      <source>Left out: voltages, reactive power, capacitors and the losses of AC lines.</source>
      <translation>Se omiten las tensiones, la potencia reactiva, los capacitores y las pérdidas de las líneas de CA.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/exporting.py"/>
      <source>Left out: the year's order of days, through which seasonal storage carries energy.</source>
      <translation>Se omite el orden de los días del año, a lo largo del cual el almacenamiento estacional traslada energía.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/exporting.py"/>
      <source>Each group of years is an investment period, so optimise with multi_investment_periods=True. The objective is then the net present cost. Each capital_cost is a yearly payment that covers the purchase, renewals, salvage and om_share.</source>
      <translation>Cada grupo de años es un periodo de inversión, así que optimice con multi_investment_periods=True. El objetivo es entonces el costo presente neto. Cada capital_cost es un pago anual que cubre la compra, las reposiciones, el valor residual y om_share.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/folder.py"/>
      <source>This row has more cells than the header.</source>
      <translation>Esta fila tiene más celdas que el encabezado.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/folder.py"/>
      <source>Remove or quote a separator.</source>
      <translation>Quite un separador o póngalo entre comillas.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/folder.py"/>
      <source>The {column} {fault}.</source>
      <translation>El valor de {column} {fault}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/folder.py"/>
      <source>The {name} is missing or infinite.</source>
      <translation>El valor de {name} falta o es infinito.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/folder.py"/>
      <source>Enter a number.</source>
      <translation>Ingrese un número.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/folder.py"/>
      <source>The {column} is '{text}'.</source>
      <translation>El valor de {column} es '{text}'.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/folder.py"/>
      <source>Enter True or False.</source>
      <translation>Ingrese True o False.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/folder.py"/>
      <source>It has {count} rows, and snapshots.csv has {steps}.</source>
      <translation>Tiene {count} filas, y snapshots.csv tiene {steps}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/folder.py"/>
      <source>Export the network again.</source>
      <translation>Exporte la red de nuevo.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/folder.py"/>
      <source>{column} in {file}</source>
      <translation>{column} en {file}</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/importing.py"/>
      <source>It is a folder with no buses.csv.</source>
      <translation>Es una carpeta sin buses.csv.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/importing.py"/>
      <source>Choose a folder that PyPSA exported.</source>
      <translation>Elija una carpeta exportada por PyPSA.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/importing.py"/>
      <source>A network with scenarios cannot be read.</source>
      <translation>No se puede leer una red con escenarios.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/importing.py"/>
      <source>Export one scenario of it.</source>
      <translation>Exporte uno solo de sus escenarios.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/importing.py"/>
      <source>Not read: {what}.</source>
      <translation>No se lee: {what}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/importing.py"/>
      <source>What is extendable is built from nothing, with PyPSA's capital_cost as a capex that lasts one year. So the cost includes the capital cost of what exists, which PyPSA reports apart.</source>
      <translation>Lo ampliable se construye desde cero, con el capital_cost de PyPSA como una inversión que dura un año. Así, el costo incluye el costo de capital de lo existente, que PyPSA informa aparte.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/importing.py"/>
      <source>Each capex is the overnight price that has the present cost of PyPSA's yearly capital cost. It holds for this discount rate and life, and for annuity salvage. A life that ends within a period is lengthened to the period's end, as PyPSA runs it.</source>
      <translation>Cada inversión es el precio inicial que tiene el mismo costo presente que el costo de capital anual de PyPSA. Vale para esta tasa de descuento y esta vida útil, y con el valor residual por anualidades. Una vida útil que termina dentro de un periodo se alarga hasta el final de este, como lo hace PyPSA.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/importing.py"/>
      <source>What is extendable is built from nothing. So the cost includes PyPSA's objective_constant, which is the capital cost of the stated sizes of {names}.</source>
      <translation>Lo ampliable se construye desde cero. Así, el costo incluye el objective_constant de PyPSA, que es el costo de capital de los tamaños indicados de {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/importing.py"/>
      <source>The snapshots' weights differ, so they form periods. Storage returns to its start in each.</source>
      <translation>Los pesos de los instantes difieren, así que forman periodos. El almacenamiento vuelve a su estado inicial en cada uno.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/importing.py"/>
      <source>A line of a DC grid is an AC line with its resistance as reactance: {names}.</source>
      <translation>Una línea de una red de CC pasa a ser una de CA con su resistencia como reactancia: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/importing.py"/>
      <source>The reactance is missing, or is that of an unknown type. Enter it: {names}.</source>
      <translation>La reactancia falta, o es la de un tipo desconocido. Ingrésela: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/importing.py"/>
      <source>An extendable line is one circuit of any rating, with no least size or modules. Left unbuilt, it ties no angles, which PyPSA's always do, so the cost may be lower: {names}.</source>
      <translation>Una línea ampliable es un circuito de cualquier capacidad, sin tamaño mínimo ni módulos. Si no se construye, no liga los ángulos, como siempre hacen las de PyPSA, así que el costo puede ser menor: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/importing.py"/>
      <source>Left out: a link with a third bus, a gain or no forward flow: {names}.</source>
      <translation>Se omite un enlace con un tercer nodo, con ganancia o sin flujo directo: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/importing.py"/>
      <source>The link runs one way or equally both ways, with its loss in each: {names}.</source>
      <translation>El enlace opera en un sentido o por igual en ambos, con su pérdida en cada uno: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/limits.py"/>
      <source>Left out: the global constraint {names}.</source>
      <translation>Se omite la restricción global {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/limits.py"/>
      <source>Left out: a limit on all the investment periods together, so the cost may be lower than PyPSA's. Enter a yearly {setting} in Stages instead of {names}.</source>
      <translation>Se omite un límite sobre todos los periodos de inversión juntos, así que el costo puede ser menor que el de PyPSA. Ingrese un {setting} anual en Stages en lugar de {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/markets.py"/>
      <source>In PyPSA, a market may buy and sell at once. That lowers the cost, since sales at times earn more than purchases cost: {names}.</source>
      <translation>En PyPSA, un mercado puede comprar y vender a la vez. Eso reduce el costo, ya que a veces las ventas rinden más de lo que cuestan las compras: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/markets.py"/>
      <source>Net metering holds for the mean of the scenarios, and not in each: {names}.</source>
      <translation>La medición neta se cumple para la media de los escenarios, y no en cada uno: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/markets.py"/>
      <source>Left out, as too large to write: the demand charges {names}.</source>
      <translation>Se omiten, por ser demasiado grandes para escribirlos, los cargos por demanda {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/network.py"/>
      <source>Left out, not being active: {names}.</source>
      <translation>Se omite, por no estar activo: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/network.py"/>
      <source>Approximated, so the plan and its cost may differ from PyPSA's: every stage runs the same steps, and {column} differs between the periods in a way that no growth or stage factor gives. Its first period's series is used, and is off by up to this share in another: {names}.</source>
      <translation>Es una aproximación, así que el plan y su costo pueden diferir de los de PyPSA: todas las etapas recorren los mismos pasos, y {column} varía entre los periodos de un modo que ningún crecimiento ni factor de etapa reproduce. Se usa la serie de su primer periodo, que en otro se desvía hasta en esta proporción: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/parts.py"/>
      <source>A candidate AC line can be built only in its first stage: {names}.</source>
      <translation>Una línea de CA candidata solo puede construirse en su primera etapa: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/parts.py"/>
      <source>A choice among sizes becomes any size up to the largest: {names}.</source>
      <translation>Una elección entre tamaños pasa a ser cualquier tamaño hasta el mayor: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/parts.py"/>
      <source>Left out: the fixed capex of {names}.</source>
      <translation>Se omite la inversión fija de {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/parts.py"/>
      <source>Fixed O&amp;M is a fom_cost, which PyPSA reads from version 1.1 on: {names}.</source>
      <translation>El costo fijo de O&amp;M es un fom_cost, que PyPSA lee desde la versión 1.1: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/periods.py"/>
      <source>Emissions are weighted as costs are, not by the snapshots' weights for generators.</source>
      <translation>Las emisiones se ponderan igual que los costos, no con los pesos de los instantes para generadores.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/periods.py"/>
      <source>The investment periods are not whole years in rising order.</source>
      <translation>Los periodos de inversión no son años enteros en orden creciente.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/periods.py"/>
      <source>Name each period by its first year.</source>
      <translation>Nombre cada periodo por su primer año.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/periods.py"/>
      <source>The investment period {year:g} has {count} snapshots, and {first:g} has {steps}.</source>
      <translation>El periodo de inversión {year:g} tiene {count} instantes, y {first:g} tiene {steps}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/periods.py"/>
      <source>Give each period the same snapshots, for example by dropping 29 February.</source>
      <translation>Dé a cada periodo los mismos instantes, por ejemplo quitando el 29 de febrero.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/periods.py"/>
      <source>This snapshot's weighting '{name}' is not that of the first period.</source>
      <translation>El peso '{name}' de este instante no es el del primer periodo.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/periods.py"/>
      <source>Give each period the same weightings, since every stage runs the same steps.</source>
      <translation>Dé a cada periodo los mismos pesos, ya que todas las etapas recorren los mismos pasos.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/periods.py"/>
      <source>Its periods are not those of snapshots.csv.</source>
      <translation>Sus periodos no son los de snapshots.csv.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/periods.py"/>
      <source>A weighting of this period is not above 0.</source>
      <translation>Un peso de este periodo no es mayor que 0.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/periods.py"/>
      <source>Correct it, or remove the period.</source>
      <translation>Corríjalo, o quite el periodo.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/periods.py"/>
      <source>The investment periods span more than {most:g} years.</source>
      <translation>Los periodos de inversión abarcan más de {most:g} años.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/periods.py"/>
      <source>No discount rate from 0 to 100% gives these objective weightings for periods of {lengths} years.</source>
      <translation>Ninguna tasa de descuento entre 0 y 100% da estos pesos objective para periodos de {lengths} años.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/periods.py"/>
      <source>Set each to the sum of the discount factors of its years. At {rate}, they are {weights}.</source>
      <translation>Fije cada uno en la suma de los factores de descuento de sus años. Al {rate}, son {weights}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/periods.py"/>
      <source>Each investment period is a stage, and the last year is {year}. The objective weightings give a discount rate of {rate}.</source>
      <translation>Cada periodo de inversión es una etapa, y el último año es {year}. Los pesos objective dan una tasa de descuento del {rate}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/periods.py"/>
      <source>Each year's costs count here, discounted from the year's end. So the net present cost is {factor:.8g} times PyPSA's objective, which does not change the plan.</source>
      <translation>Aquí cuentan los costos de cada año, descontados desde el final del año. Así, el costo presente neto es {factor:.8g} veces el objetivo de PyPSA, lo que no cambia el plan.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/periods.py"/>
      <source>That rate gives the objective weightings only to within {error:.2g}%, so the cost may differ by as much.</source>
      <translation>Esa tasa da los pesos objective solo con un margen del {error:.2g}%, así que el costo puede diferir otro tanto.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/periods.py"/>
      <source>The years weightings are not the periods' lengths, which are taken as {lengths} years.</source>
      <translation>Los pesos years no son las duraciones de los periodos, que se toman como {lengths} años.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/storage.py"/>
      <source>Storage may not charge and discharge at once, as it may in PyPSA.</source>
      <translation>El almacenamiento no puede cargar y descargar a la vez, como sí puede en PyPSA.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/storage.py"/>
      <source>Left out: the inflow of an extendable store: {names}.</source>
      <translation>Se omite la afluencia de un almacenamiento ampliable: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/storage.py"/>
      <source>No energy is carried from one stage to the next, as it is in PyPSA: {names}.</source>
      <translation>No se traslada energía de una etapa a la siguiente, como sí ocurre en PyPSA: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/storage.py"/>
      <source>A store that is not cyclic must end as it started: {names}.</source>
      <translation>Un almacenamiento no cíclico debe terminar como empezó: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/supply.py"/>
      <source>A market is open in every stage, so the plan may differ from PyPSA's: {names}.</source>
      <translation>Un mercado está abierto en todas las etapas, así que el plan puede diferir del de PyPSA: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/supply.py"/>
      <source>The least output is cut to one share of what is available, and at least 0: {names}.</source>
      <translation>La potencia mínima se reduce a una sola fracción de lo disponible, no menor que 0: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/supply.py"/>
      <source>Commitment wraps round, and has no state before the first snapshot: {names}.</source>
      <translation>El compromiso de unidades es cíclico, y no tiene estado antes del primer instante: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/supply.py"/>
      <source>Starts are weighted as all running costs are, which PyPSA's are not: {names}.</source>
      <translation>Los arranques se ponderan como todos los costos de operación, y los de PyPSA no: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/supply.py"/>
      <source>The stages' fuel factors also move the no-load cost of {names}.</source>
      <translation>Los factores de combustible de las etapas también cambian el costo en vacío de {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/vintages.py"/>
      <source>Left out: the max_growth of {names}.</source>
      <translation>Se omite el max_growth de {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/pypsa/vintages.py"/>
      <source>A line or link cannot retire here, so it serves and is paid for until the last year. The plan may differ from PyPSA's: {names}.</source>
      <translation>Aquí una línea o un enlace no puede retirarse, así que presta servicio y se paga hasta el último año. El plan puede diferir del de PyPSA: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb.py"/>
      <source>Choose one of the file's rates by its number: {names}.</source>
      <translation>Elija una de las tarifas del archivo por su número: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb.py"/>
      <source>The rate has no price of energy, so energy is free. Enter your supplier's.</source>
      <translation>La tarifa no tiene precio de energía, así que la energía es gratis. Ingrese el de su proveedor.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb.py"/>
      <source>The rate is for only one of delivery and energy. Add the other's prices.</source>
      <translation>La tarifa cubre solo la distribución o solo la energía. Sume los precios de la otra.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb.py"/>
      <source>Its {field} is no table of {size} numbers.</source>
      <translation>Su {field} no es una tabla de {size} números.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb.py"/>
      <source>Each month's fuel adjustment is added to its prices. Check that it is current.</source>
      <translation>El ajuste por combustible de cada mes se suma a sus precios. Compruebe que esté vigente.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb.py"/>
      <source>The fixed charge has no unit, and is taken to be for a month.</source>
      <translation>El cargo fijo no tiene unidad, y se toma como mensual.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb.py"/>
      <source>Its {field} is the unknown unit '{unit}'.</source>
      <translation>Su {field} es la unidad desconocida '{unit}'.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb.py"/>
      <source>The fixed charge is a credit, and is left out.</source>
      <translation>El cargo fijo es un crédito, y se omite.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb.py"/>
      <source>A demand charge below 0 is a credit, and is left out.</source>
      <translation>Un cargo por demanda menor que 0 es un crédito, y se omite.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb.py"/>
      <source>Demand is billed in kVA, and is taken as kW. Divide its prices by the site's power factor.</source>
      <translation>La demanda se factura en kVA, y se toma como kW. Divida sus precios por el factor de potencia del sitio.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb.py"/>
      <source>Demand is billed in horsepower, and is converted at 0.7457 kW each.</source>
      <translation>La demanda se factura en caballos de fuerza, y se convierte a 0.7457 kW cada uno.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb.py"/>
      <source>Demand is billed by the day. Here each day pays for its month's peak, which may be too much.</source>
      <translation>La demanda se factura por día. Aquí cada día paga por el pico de su mes, lo que puede ser demasiado.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb.py"/>
      <source>Energy period {number} has no price, and is taken as free.</source>
      <translation>El periodo de energía {number} no tiene precio, y se toma como gratis.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb.py"/>
      <source>Tiers are not held. Period {number} of {field} has the rates {prices}, and all is priced at that of tier {tier}.</source>
      <translation>No se admiten bloques. El periodo {number} de {field} tiene los precios {prices}, y todo se valora al del bloque {tier}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb.py"/>
      <source>With no demand in the case to go by, the first tier is taken. Enter the price of yours.</source>
      <translation>Sin una demanda en el caso que sirva de guía, se toma el primer bloque. Ingrese el precio del suyo.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb.py"/>
      <source>That is the tier which the case's {energy} a month and peak of {peak} reach. The bill's total will differ, and so will the saving of a plan that reaches a lower tier.</source>
      <translation>Es el bloque que alcanza el caso con {energy} al mes y un pico de {peak}. El total de la factura será distinto, y también el ahorro de un plan que llegue a un bloque inferior.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb.py"/>
      <source>The demand ratchet is left out, by which a month is billed for at least {share:g} of an earlier peak. Demand charges may be too low.</source>
      <translation>Se omite la cláusula de demanda mínima facturable, por la que un mes paga al menos el {share:g} de un pico anterior. Los cargos por demanda pueden resultar demasiado bajos.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb.py"/>
      <source>The charge on demand at the utility's own peak, the coincident peak, is left out.</source>
      <translation>Se omite el cargo por la demanda en el pico de la propia empresa eléctrica, el pico coincidente.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb.py"/>
      <source>The minimum charge of {amount:,.2f} {unit} is left out, so a low bill may be too low.</source>
      <translation>Se omite el cargo mínimo de {amount:,.2f} {unit}, así que una factura baja puede resultar demasiado baja.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb.py"/>
      <source>The charge on reactive power is left out.</source>
      <translation>Se omite el cargo por potencia reactiva.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb.py"/>
      <source>The fixed charge is for one meter. Each further one costs {amount}.</source>
      <translation>El cargo fijo es de un medidor. Cada medidor adicional cuesta {amount}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb.py"/>
      <source>The utility measures demand over {minutes:g} minutes. Longer steps in the case give lower peaks.</source>
      <translation>La empresa eléctrica mide la demanda en {minutes:g} minutos. Con pasos más largos en el caso, los picos son menores.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb.py"/>
      <source>Its rule for sales, '{rule}', is not applied. Set the market's max_sell_mw, net_metering and selling prices to match it.</source>
      <translation>No se aplica su regla para las ventas, '{rule}'. Ajuste a ella max_sell_mw, net_metering y los precios de venta del mercado.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb.py"/>
      <source>The database's prices are in US dollars, and the case is in {currency}. None is converted.</source>
      <translation>Los precios de la base de datos están en dólares de EE. UU., y el caso está en {currency}. No se convierte ninguno.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb.py"/>
      <source>The case's peak of {peak} is outside the range of demand that the rate is for.</source>
      <translation>El pico del caso, de {peak}, está fuera del rango de demanda al que se aplica la tarifa.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb.py"/>
      <source>The rate ended on {date}. Look for the one that followed it.</source>
      <translation>La tarifa venció el {date}. Busque la que la sustituyó.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb.py"/>
      <source>The rate has this under {field}, which is not applied: {text}</source>
      <translation>La tarifa dice esto en {field}, y no se aplica: {text}</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb_file.py"/>
      <source>Correct the file, or download the rate again with all its details.</source>
      <translation>Corrija el archivo, o descargue de nuevo la tarifa con todos sus detalles.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb_file.py"/>
      <source>Its {field} has '{text}', which is no number.</source>
      <translation>Su {field} tiene '{text}', que no es un número.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb_file.py"/>
      <source>Its {field} is no list of periods, each with its tiers.</source>
      <translation>Su {field} no es una lista de periodos, cada uno con sus bloques.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb_file.py"/>
      <source>It has no {field}, which says when each period holds.</source>
      <translation>No tiene {field}, que indica cuándo rige cada periodo.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb_file.py"/>
      <source>Its {field} names period {number:g}, which its {structure} lacks.</source>
      <translation>Su {field} nombra el periodo {number:g}, que falta en su {structure}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb_file.py"/>
      <source>Download the rate as JSON from OpenEI's Utility Rate Database, with all its details.</source>
      <translation>Descargue la tarifa como JSON de la Utility Rate Database de OpenEI, con todos sus detalles.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb_file.py"/>
      <source>It is not valid JSON.</source>
      <translation>No es un JSON válido.</translation>
    </message>
    <message>
      <location filename="../../io_excel/exchange/urdb_file.py"/>
      <source>It has no rate with prices of energy or of demand.</source>
      <translation>No tiene ninguna tarifa con precios de energía o de demanda.</translation>
    </message>
    <message>
      <location filename="../../io_excel/limits.py"/>
      <source>is</source>
      <translation>ocupa</translation>
    </message>
    <message>
      <location filename="../../io_excel/limits.py"/>
      <source>is too large: it {what} {size:,.0f} MB, and the limit is {most:,} MB</source>
      <translation>es demasiado grande: {what} {size:,.0f} MB, y el límite es {most:,} MB</translation>
    </message>
    <message>
      <location filename="../../io_excel/limits.py"/>
      <source>is too large: it has more than the limit of {limit:,} cells</source>
      <translation>es demasiado grande: supera el límite de {limit:,} celdas</translation>
    </message>
    <message>
      <location filename="../../io_excel/persistence/archive.py"/>
      <source>The saved result has been changed since it was written, so its proof is not trusted. Solve it again.</source>
      <translation>El resultado guardado fue modificado después de escribirse, por lo que no se confía en su demostración. Resuélvalo de nuevo.</translation>
    </message>
    <message>
      <location filename="../../io_excel/persistence/archive.py"/>
      <source>It is damaged, or from a newer Gridwright.</source>
      <translation>Está dañado, o es de un Gridwright más reciente.</translation>
    </message>
    <message>
      <location filename="../../io_excel/persistence/files.py"/>
      <source>is a folder</source>
      <translation>es una carpeta</translation>
    </message>
    <message>
      <location filename="../../io_excel/persistence/files.py"/>
      <source>Choose a workbook (.xlsx) in it.</source>
      <translation>Elija un libro (.xlsx) dentro de ella.</translation>
    </message>
    <message>
      <location filename="../../io_excel/persistence/files.py"/>
      <source>does not exist</source>
      <translation>no existe</translation>
    </message>
    <message>
      <location filename="../../io_excel/persistence/files.py"/>
      <source>Check its name and folder.</source>
      <translation>Revise su nombre y su carpeta.</translation>
    </message>
    <message>
      <location filename="../../io_excel/persistence/files.py"/>
      <source>cannot be read: {reason}</source>
      <translation>no se puede leer: {reason}</translation>
    </message>
    <message>
      <location filename="../../io_excel/persistence/files.py"/>
      <source>Close it in other programs, or copy it to a folder of yours.</source>
      <translation>Ciérrelo en otros programas, o cópielo a una carpeta suya.</translation>
    </message>
    <message>
      <location filename="../../io_excel/persistence/files.py"/>
      <source>'{path}' cannot be saved: the name must end in {suffix}.</source>
      <translation>'{path}' no se puede guardar: el nombre debe terminar en {suffix}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/persistence/files.py"/>
      <source>'{path}' cannot be saved: it is a folder. Choose another name.</source>
      <translation>'{path}' no se puede guardar: es una carpeta. Elija otro nombre.</translation>
    </message>
    <message>
      <location filename="../../io_excel/persistence/files.py"/>
      <source>'{path}' cannot be saved: the folder '{parent}' does not exist. Create it, or choose another.</source>
      <translation>'{path}' no se puede guardar: la carpeta '{parent}' no existe. Créela, o elija otra.</translation>
    </message>
    <message>
      <location filename="../../io_excel/persistence/files.py"/>
      <source>'{path}' cannot be saved: it or its folder is read-only. Choose another name or folder.</source>
      <translation>'{path}' no se puede guardar: el archivo o su carpeta es de solo lectura. Elija otro nombre u otra carpeta.</translation>
    </message>
    <message>
      <location filename="../../io_excel/persistence/files.py"/>
      <source>'{path}' cannot be saved: it is open in another program. Close it there, or choose another name.</source>
      <translation>'{path}' no se puede guardar: está abierto en otro programa. Ciérrelo allí, o elija otro nombre.</translation>
    </message>
    <message>
      <location filename="../../io_excel/persistence/files.py"/>
      <source>'{path}' cannot be saved: it seems to be open in Excel or LibreOffice. Close it there, or choose another name. If it is not open, delete the lock file '{lock}', which a crash has left.</source>
      <translation>'{path}' no se puede guardar: parece estar abierto en Excel o LibreOffice. Ciérrelo allí, o elija otro nombre. Si no está abierto, borre el archivo de bloqueo '{lock}', que quedó tras un cierre inesperado.</translation>
    </message>
    <message>
      <location filename="../../io_excel/persistence/files.py"/>
      <source>it is open in another program, or read-only. Close it in Excel, or choose another name</source>
      <translation>está abierto en otro programa, o es de solo lectura. Ciérrelo en Excel, o elija otro nombre</translation>
    </message>
    <message>
      <location filename="../../io_excel/persistence/files.py"/>
      <source>the disk is full. Free some space, or choose another disk</source>
      <translation>el disco está lleno. Libere espacio, o elija otro disco</translation>
    </message>
    <message>
      <location filename="../../io_excel/persistence/files.py"/>
      <source>{reason}. Choose another name or folder</source>
      <translation>{reason}. Elija otro nombre u otra carpeta</translation>
    </message>
    <message>
      <location filename="../../io_excel/persistence/files.py"/>
      <source>'{path}' was not saved: {why}.</source>
      <translation>'{path}' no se guardó: {why}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/persistence/text_files.py"/>
      <source>{name}, line {line}</source>
      <translation>{name}, línea {line}</translation>
    </message>
    <message>
      <location filename="../../io_excel/persistence/text_files.py"/>
      <source>It is not text in the encoding {encoding}.</source>
      <translation>No es texto en la codificación {encoding}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/persistence/text_files.py"/>
      <source>It is not a text file.</source>
      <translation>No es un archivo de texto.</translation>
    </message>
    <message>
      <location filename="../../io_excel/persistence/text_files.py"/>
      <source>Save it as CSV in UTF-8.</source>
      <translation>Guárdelo como CSV en UTF-8.</translation>
    </message>
    <message>
      <location filename="../../io_excel/persistence/text_files.py"/>
      <source>It has more than the limit of {limit:,} cells.</source>
      <translation>Supera el límite de {limit:,} celdas.</translation>
    </message>
    <message>
      <location filename="../../io_excel/persistence/text_files.py"/>
      <source>A quotation mark is never closed.</source>
      <translation>Hay unas comillas sin cerrar.</translation>
    </message>
    <message>
      <location filename="../../io_excel/persistence/text_files.py"/>
      <source>Close or remove it.</source>
      <translation>Ciérrelas o quítelas.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/later_names.py"/>
      <source>To have it read, set format_version to 2 in Settings. If it is your own, leave it or rename it.</source>
      <translation>Para que se lea, ponga format_version en 2 en Ajustes. Si es algo suyo, déjelo así o cámbiele el nombre.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/later_names.py"/>
      <source>the sheet '{title}'</source>
      <translation>la hoja '{title}'</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/later_names.py"/>
      <source>the column {name} of {sheet}</source>
      <translation>la columna {name} de {sheet}</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/later_names.py"/>
      <source>the setting {name}</source>
      <translation>el ajuste {name}</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/later_names.py"/>
      <source>This version of Gridwright reads {item} only where format_version is 2.</source>
      <translation>Esta versión de Gridwright lee {item} solo si format_version es 2.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/layout.py"/>
      <source>{remedy} The sheet has no {column} column yet.</source>
      <translation>{remedy} La hoja aún no tiene la columna {column}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/month_names.py"/>
      <source>is '{text}', which is no month</source>
      <translation>es '{text}', que no es un mes</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/month_names.py"/>
      <source>Enter a whole number from 1 to 12, or the month's name.</source>
      <translation>Ingrese un número entero de 1 a 12, o el nombre del mes.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/own_units/amounts.py"/>
      <source>is '{text}', which cannot be converted to {unit}</source>
      <translation>es '{text}', que no se puede convertir a {unit}</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/own_units/amounts.py"/>
      <source>Correct its unit.</source>
      <translation>Corrija su unidad.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/own_units/first_format.py"/>
      <source>'{heading}' is read in the unit that it states. The first release of Gridwright did not, so the plan may differ from one that it made.</source>
      <translation>'{heading}' se lee en la unidad que indica. La primera versión de Gridwright no lo hacía, así que el plan puede diferir del que ella calculó.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/own_units/first_format.py"/>
      <source>If that is right, set format_version to 2 in Settings. If it is only a note of yours, rename it.</source>
      <translation>Si es correcto, ponga format_version en 2 en Ajustes. Si es solo una nota suya, cámbiele el nombre.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/own_units/first_format.py"/>
      <source>'{heading}' is not read, since '{rival}' is there too, and the two differ.</source>
      <translation>'{heading}' no se lee, porque también está '{rival}', y sus valores difieren.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/own_units/first_format.py"/>
      <source>To have it read, delete '{rival}'. If it is only a note of yours, give it another name.</source>
      <translation>Para que se lea, elimine '{rival}'. Si es solo una nota suya, póngale otro nombre.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/own_units/headings.py"/>
      <source>is headed '{stated}', but by the rest of its heading it must be in {unit}</source>
      <translation>indica '{stated}', pero según el resto de su encabezado debe estar en {unit}</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/own_units/headings.py"/>
      <source>does not say whether it is in {first} or {second}</source>
      <translation>no indica si está en {first} o en {second}</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/profiles_reader.py"/>
      <source>There are two '{key}' columns.</source>
      <translation>Hay dos columnas '{key}'.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/profiles_reader.py"/>
      <source>Delete or rename one of them.</source>
      <translation>Elimine una de ellas o cámbiele el nombre.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/profiles_reader.py"/>
      <source>The column '{key}' is read as a series, and looks like a misspelling of '{meant}'.</source>
      <translation>La columna '{key}' se lee como una serie, y parece ser '{meant}' mal escrito.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/profiles_reader.py"/>
      <source>Rename it to {meant} if that is meant.</source>
      <translation>Cámbiele el nombre a {meant} si esa era la intención.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/profiles_reader.py"/>
      <source>The column {name} {fault}.</source>
      <translation>La columna {name} {fault}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/profiles_reader.py"/>
      <source>Correct the heading, so that it states the one unit that the values are in.</source>
      <translation>Corrija el encabezado para que indique una sola unidad, la de los valores.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/profiles_reader.py"/>
      <source>The unit of '{heading}' is not understood, so its values count for each MWh.</source>
      <translation>No se entiende la unidad de '{heading}', así que sus valores cuentan por MWh.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/profiles_reader.py"/>
      <source>End the heading in (per kWh) for the case's own currency, or in (cents/kWh).</source>
      <translation>Termine el encabezado en (por kWh) para la moneda del caso, o en (centavos/kWh).</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/profiles_reader.py"/>
      <source>There is an empty row among the steps.</source>
      <translation>Hay una fila vacía entre los pasos.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/profiles_reader.py"/>
      <source>Fill it in, or delete it.</source>
      <translation>Complétela o elimínela.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/profiles_reader.py"/>
      <source>The value of '{key}' {fault}.</source>
      <translation>El valor de '{key}' {fault}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/reader.py"/>
      <source>There are two {sheet} sheets.</source>
      <translation>Hay dos hojas {sheet}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/reader.py"/>
      <source>The sheet '{title}' is not read, and looks like a misspelling of '{meant}'.</source>
      <translation>La hoja '{title}' no se lee, y parece ser '{meant}' mal escrito.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/settings_reader.py"/>
      <source>The sheet has no value column, so the settings cannot be read.</source>
      <translation>La hoja no tiene columna de valores, así que los ajustes no se pueden leer.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/settings_reader.py"/>
      <source>Put the names under a heading 'setting', and their values under a heading 'value'.</source>
      <translation>Ponga los nombres bajo un encabezado 'setting', y sus valores bajo un encabezado 'value'.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/settings_reader.py"/>
      <source>The setting {name} is given twice.</source>
      <translation>El ajuste {name} aparece dos veces.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/settings_reader.py"/>
      <source>Delete one of the two rows.</source>
      <translation>Elimine una de las dos filas.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/settings_reader.py"/>
      <source>'{heading}' is not a setting, and is not read.</source>
      <translation>'{heading}' no es un ajuste, y no se lee.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/settings_reader.py"/>
      <source>Correct its name, or move it to a sheet of your own.</source>
      <translation>Corrija su nombre, o muévalo a una hoja propia.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/settings_reader.py"/>
      <source>This value has no setting's name, and is not read.</source>
      <translation>Este valor no tiene nombre de ajuste, y no se lee.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/settings_reader.py"/>
      <source>Enter the name beside it.</source>
      <translation>Ingrese el nombre a su lado.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/settings_reader.py"/>
      <source>The {name} '{choice}' needs format 2, and this workbook is in format 1.</source>
      <translation>El valor '{choice}' de {name} necesita el formato 2, y este libro está en el formato 1.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/settings_reader.py"/>
      <source>Set format_version to 2 in Settings.</source>
      <translation>Ponga format_version en 2 en Ajustes.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/settings_reader.py"/>
      <source>The setting {name} {fault}.</source>
      <translation>El ajuste {name} {fault}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/settings_reader.py"/>
      <source>Correct its name, so that it states the one unit of its value.</source>
      <translation>Corrija su nombre para que indique una sola unidad, la de su valor.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/settings_reader.py"/>
      <source>The setting {name} is read in {unit}, and not in the {beside} beside it.</source>
      <translation>El ajuste {name} se lee en {unit}, y no en la unidad {beside} que tiene al lado.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/settings_reader.py"/>
      <source>Type the unit into the value's own cell, as in 45 kW.</source>
      <translation>Escriba la unidad en la misma celda del valor, como en 45 kW.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/settings_reader.py"/>
      <source>There is no value.</source>
      <translation>No hay valor.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/settings_reader.py"/>
      <source>Write it as SETTING=VALUE.</source>
      <translation>Escríbalo como AJUSTE=VALOR.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/settings_reader.py"/>
      <source>The settings are {names}.</source>
      <translation>Los ajustes son {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/settings_reader.py"/>
      <source>'{heading}' is not a setting.</source>
      <translation>'{heading}' no es un ajuste.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/table_reader.py"/>
      <source>There are two {name} columns: '{first}' and '{second}'.</source>
      <translation>Hay dos columnas {name}: '{first}' y '{second}'.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/table_reader.py"/>
      <source>This heading is a formula with no computed value.</source>
      <translation>Este encabezado es una fórmula sin valor calculado.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/table_reader.py"/>
      <source>Type the heading in.</source>
      <translation>Escriba el encabezado.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/table_reader.py"/>
      <source>The column '{heading}' is not read, and looks like a misspelling of '{meant}'.</source>
      <translation>La columna '{heading}' no se lee, y parece ser '{meant}' mal escrito.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/table_reader.py"/>
      <source>Rename it to {meant} if that is meant, and check its unit.</source>
      <translation>Cámbiele el nombre a {meant} si esa era la intención, y revise su unidad.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/table_reader.py"/>
      <source>The sheet has no header row that names a column of {sheet}.</source>
      <translation>La hoja no tiene una fila de encabezados que nombre una columna de {sheet}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/table_reader.py"/>
      <source>Start it with a row of headings, such as {names}.</source>
      <translation>Empiécela con una fila de encabezados, como {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/table_reader.py"/>
      <source>This column is headed in {headed}, but '{fuel}' is bought by the {own}. The number is taken to be in {own}.</source>
      <translation>El encabezado de esta columna está en {headed}, pero '{fuel}' se compra por {own}. El número se toma en {own}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/table_reader.py"/>
      <source>Convert it to {own}, unless it is so already.</source>
      <translation>Conviértalo a {own}, si no lo está ya.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/table_reader.py"/>
      <source>of '{name}'</source>
      <translation>de '{name}'</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/table_reader.py"/>
      <source>The {name}{owner} {fault}.</source>
      <translation>El valor de {name}{owner} {fault}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/units.py"/>
      <source>a fraction</source>
      <translation>como fracción</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/units.py"/>
      <source>in {unit}</source>
      <translation>en {unit}</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/units.py"/>
      <source>is headed '{stated}', but must be {wanted}</source>
      <translation>tiene el encabezado '{stated}', pero debe estar {wanted}</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/unused_names.py"/>
      <source>Do not count on it in the plan. If it is only a note of yours, give it another name.</source>
      <translation>No cuente con ello en el plan. Si es solo una nota suya, póngale otro nombre.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/unused_names.py"/>
      <source>For a supply that fails at times, rename it to availability_profile, and set format_version to 2 in Settings. For a series of prices, use price_profile.</source>
      <translation>Para un suministro que falla a veces, cambie su nombre a availability_profile y ponga format_version en 2 en Settings. Para una serie de precios, use price_profile.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/unused_names.py"/>
      <source>A generator's available output is its profile.</source>
      <translation>La producción disponible de un generador es su profile.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/unused_names.py"/>
      <source>For a series of costs, use cost_profile, which needs format 2.</source>
      <translation>Para una serie de costos, use cost_profile, que requiere el formato 2.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/unused_names.py"/>
      <source>The column {name} belongs to {home}, and is not used in {sheet}.</source>
      <translation>La columna {name} pertenece a {home}, y no se usa en {sheet}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/unused_names.py"/>
      <source>Enter it in {home} if it is meant to act. If it is only a note of yours, give it another name.</source>
      <translation>Ingrésela en {home} si debe tener efecto. Si es solo una nota suya, póngale otro nombre.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/unused_names.py"/>
      <source>{name} is a setting of the whole case, and is not used as a column of {sheet}.</source>
      <translation>{name} es un ajuste de todo el caso, y no se usa como columna de {sheet}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/unused_names.py"/>
      <source>Enter it in Settings, and vary it with a study. If it is only a note of yours, give it another name.</source>
      <translation>Ingréselo en Ajustes, y varíelo con un estudio. Si es solo una nota suya, póngale otro nombre.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/values.py"/>
      <source>Enter {low:g} or {high:g}.</source>
      <translation>Ingrese {low:g} o {high:g}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/values.py"/>
      <source>is {value:g} under a heading in %, which could be a fraction or a percentage</source>
      <translation>es {value:g} bajo un encabezado en %, y podría ser una fracción o un porcentaje</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/values.py"/>
      <source>is '{text}'</source>
      <translation>es '{text}'</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/values.py"/>
      <source>Enter yes or no.</source>
      <translation>Ingrese sí o no.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/values.py"/>
      <source>Enter one of: {names}.</source>
      <translation>Ingrese una de estas opciones: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/values.py"/>
      <source>is '{text}', which is not one of the choices</source>
      <translation>es '{text}', que no está entre las opciones</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/values.py"/>
      <source>is a formula with no computed value</source>
      <translation>es una fórmula sin valor calculado</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/values.py"/>
      <source>Open the workbook in Excel and save it, or enter the value.</source>
      <translation>Abra el libro en Excel y guárdelo, o ingrese el valor.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/values.py"/>
      <source>shows the error {text}</source>
      <translation>muestra el error {text}</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/values.py"/>
      <source>Mend the formula, or enter the value.</source>
      <translation>Corrija la fórmula, o ingrese el valor.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/values.py"/>
      <source>is the date or time {cell}, not a number</source>
      <translation>es la fecha u hora {cell}, no un número</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/values.py"/>
      <source>Format the cell as a number, and enter it again.</source>
      <translation>Dé formato de número a la celda, e ingréselo de nuevo.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/values.py"/>
      <source>is '{text}', which is not a number</source>
      <translation>es '{text}', que no es un número</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/values.py"/>
      <source>Enter a number alone, with no unit or note.</source>
      <translation>Ingrese solo un número, sin unidad ni nota.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/values.py"/>
      <source>is the text '{text}', which could be {whole} or {decimal:.3f}</source>
      <translation>es el texto '{text}', que podría ser {whole} o {decimal:.3f}</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/values.py"/>
      <source>Enter {whole} or {decimal:.3f}.</source>
      <translation>Ingrese {whole} o {decimal:.3f}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/values.py"/>
      <source>Separate the sizes with semicolons, as in 2; 3; 4.5.</source>
      <translation>Separe los tamaños con punto y coma, como en 2; 3; 4.5.</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/values.py"/>
      <source>is '{text}', which could be one size or two</source>
      <translation>es '{text}', que podría ser un tamaño o dos</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/values.py"/>
      <source>For one size, enter {size:positional}. {remedy}</source>
      <translation>Para un solo tamaño, ingrese {size:positional}. {remedy}</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/values.py"/>
      <source>is '{text}', which is no list of numbers</source>
      <translation>es '{text}', que no es una lista de números</translation>
    </message>
    <message>
      <location filename="../../io_excel/reading/values.py"/>
      <source>has an entry that {fault}</source>
      <translation>tiene un elemento que {fault}</translation>
    </message>
    <message>
      <location filename="../../io_excel/results/result_record.py"/>
      <source>It is damaged.</source>
      <translation>Está dañado.</translation>
    </message>
    <message>
      <location filename="../../io_excel/results/result_record.py"/>
      <source>The saved result is not shown. {why}</source>
      <translation>No se muestra el resultado guardado. {why}</translation>
    </message>
    <message>
      <location filename="../../io_excel/results/result_record.py"/>
      <source>Solve the case again.</source>
      <translation>Resuelva el caso de nuevo.</translation>
    </message>
    <message>
      <location filename="../../io_excel/saving/consequences.py"/>
      <source>, and so may {count:,} more below it</source>
      <translation>, al igual que {count:,} más debajo</translation>
    </message>
    <message>
      <location filename="../../io_excel/saving/consequences.py"/>
      <source>This {name} is a formula that depends on a cell that was changed outside Excel, so its value may be stale{others}. The case uses the old value.</source>
      <translation>Este {name} es una fórmula que depende de una celda modificada fuera de Excel, por lo que su valor puede estar desactualizado{others}. El caso usa el valor anterior.</translation>
    </message>
    <message>
      <location filename="../../io_excel/saving/consequences.py"/>
      <source>Save, then open and save the workbook in Excel to work it out again. Or type the value in.</source>
      <translation>Guarde, y luego abra y guarde el libro en Excel para recalcularlo. O escriba el valor.</translation>
    </message>
    <message>
      <location filename="../../io_excel/saving/consequences.py"/>
      <source>{title} row {row}</source>
      <translation>{title}, fila {row}</translation>
    </message>
    <message>
      <location filename="../../io_excel/saving/consequences.py"/>
      <source>{names} and {count:,} more</source>
      <translation>{names} y {count:,} más</translation>
    </message>
    <message>
      <location filename="../../io_excel/saving/growing.py"/>
      <source>The workbook was not saved: the column '{column}' cannot join the table in sheet '{title}', because other cells are in the way. Add that column to the table in Excel.</source>
      <translation>El libro no se guardó: la columna '{column}' no puede unirse a la tabla de la hoja '{title}', porque hay otras celdas en medio. Agregue esa columna a la tabla en Excel.</translation>
    </message>
    <message>
      <location filename="../../io_excel/saving/long_texts.py"/>
      <source>This text has {length:,} characters, and a cell holds at most {limit:,}.</source>
      <translation>Este texto tiene {length:,} caracteres, y en una celda caben como máximo {limit:,}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/saving/long_texts.py"/>
      <source>Shorten it, or the case cannot be saved.</source>
      <translation>Acórtelo, o el caso no se podrá guardar.</translation>
    </message>
    <message>
      <location filename="../../io_excel/saving/long_texts.py"/>
      <source>'{path}' was not saved: the text in {where} has more than the {limit:,} characters that a cell holds. Shorten it.</source>
      <translation>'{path}' no se guardó: el texto de {where} tiene más de los {limit:,} caracteres que caben en una celda. Acórtelo.</translation>
    </message>
    <message>
      <location filename="../../io_excel/saving/upgrade.py"/>
      <source>The case now needs format 2, in which your column month of Profiles gives each step's month for demand charges.</source>
      <translation>El caso requiere ahora el formato 2, en el que su columna month de Profiles indica el mes de cada paso para los cargos por demanda.</translation>
    </message>
    <message>
      <location filename="../../io_excel/saving/upgrade.py"/>
      <source>If it means something else, rename it.</source>
      <translation>Si significa otra cosa, cámbiele el nombre.</translation>
    </message>
    <message>
      <location filename="../../io_excel/saving/upgrade.py"/>
      <source>The case needs format 2, which would give {item} a meaning. It is not read, and is saved as '{name}'.</source>
      <translation>El caso necesita el formato 2, en el que {item} tendría un significado. No se lee, y se guarda como '{name}'.</translation>
    </message>
    <message>
      <location filename="../../io_excel/saving/upgrade.py"/>
      <source>If it is meant to be read, enter 2 for format_version in Settings.</source>
      <translation>Si debe leerse, ingrese 2 en format_version, en Ajustes.</translation>
    </message>
    <message>
      <location filename="../../io_excel/saving/upgrade.py"/>
      <source>{item} becomes '{name}'</source>
      <translation>{item} pasa a llamarse '{name}'</translation>
    </message>
    <message>
      <location filename="../../io_excel/saving/upgrade.py"/>
      <source>The case now needs format 2, which gives a meaning to names that you use for your own work. To keep that work apart, {names}. Formulas and charts follow, but not a macro or a text that spells an old name.</source>
      <translation>El caso necesita ahora el formato 2, que da un significado a nombres que usted usa para su propio trabajo. Para mantener ese trabajo aparte, {names}. Las fórmulas y los gráficos se actualizan, pero no una macro ni un texto que contenga un nombre anterior.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/fitting.py"/>
      <source>left blank</source>
      <translation>se dejan en blanco</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/fitting.py"/>
      <source>filled by a straight line</source>
      <translation>se rellenan con una recta</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/fitting.py"/>
      <source>filled from the same time of the nearest day</source>
      <translation>se rellenan con la misma hora del día más cercano</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/fitting.py"/>
      <source>filled with 0</source>
      <translation>se rellenan con 0</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/fitting.py"/>
      <source>Its columns are: {names}.</source>
      <translation>Sus columnas son: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/fitting.py"/>
      <source>{file} has no column '{column}'. {remedy}</source>
      <translation>{file} no tiene la columna '{column}'. {remedy}</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/fitting.py"/>
      <source>{file} has no year {year}. It has: {names}.</source>
      <translation>{file} no tiene el año {year}. Tiene: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/fitting.py"/>
      <source>no dates</source>
      <translation>sin fechas</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/fitting.py"/>
      <source>Two columns are given the same name. Rename one of them.</source>
      <translation>Dos columnas reciben el mismo nombre. Cambie uno de ellos.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/fitting.py"/>
      <source>The case goes back to its full year. Choose representative periods again afterwards.</source>
      <translation>El caso vuelve a su año completo. Después, elija de nuevo los periodos representativos.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/fitting.py"/>
      <source>step {step}</source>
      <translation>el paso {step}</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/fitting.py"/>
      <source>{count:,} from {first}</source>
      <translation>{count:,} desde {first}</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/fitting.py"/>
      <source>'{key}' lacks {count:,} steps, which are {filled}: {gaps}.</source>
      <translation>Pasos que le faltan a '{key}': {count:,}, que {filled} ({gaps}).</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/fitting.py"/>
      <source>The file's steps are {step_min} minutes long. Each of the case's takes the mean over its own time.</source>
      <translation>Los pasos del archivo duran {step_min} minutos. Cada paso del caso toma la media de su propio intervalo.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/fitting.py"/>
      <source>The file names no time zone, so it is taken to be in the case's standard time.</source>
      <translation>El archivo no indica zona horaria, así que se supone que está en la hora estándar del caso.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/fitting.py"/>
      <source>the site's longitude</source>
      <translation>la longitud del sitio</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/fitting.py"/>
      <source>the file</source>
      <translation>el archivo</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/fitting.py"/>
      <source>The case had no time zone, and gets {zone} from {basis}. Its other series must be in it too.</source>
      <translation>El caso no tenía zona horaria, y toma {zone} de {basis}. Sus demás series también deben estar en ella.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/fitting.py"/>
      <source>The series are moved from {file_zone} to {case_zone}. What passes one end comes in at the other.</source>
      <translation>Las series se trasladan de {file_zone} a {case_zone}. Lo que sale por un extremo entra por el otro.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/fitting.py"/>
      <source>A step of {step_hours:g} hours cannot be used. Give one from a minute to a year.</source>
      <translation>No se puede usar un paso de {step_hours:g} horas. Indique uno de entre un minuto y un año.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/fitting.py"/>
      <source>The case's steps have no dates, and are taken to start on 1 January.</source>
      <translation>Los pasos del caso no tienen fechas, y se supone que empiezan el 1 de enero.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/fitting.py"/>
      <source>{file} has {file_steps:,} steps, and the case has {case_steps:,}, with no dates to match them by. Give both time stamps, or delete the case's steps first.</source>
      <translation>{file} tiene {file_steps:,} pasos, y el caso tiene {case_steps:,}, sin fechas para emparejarlos. Ponga marcas de tiempo en ambos, o elimine antes los pasos del caso.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/fitting.py"/>
      <source>The file's year {year} is matched to the case's steps by day and time. Weekdays may differ.</source>
      <translation>El año {year} del archivo se empareja con los pasos del caso por día y hora. Los días de la semana pueden diferir.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/reading.py"/>
      <source>row {step}</source>
      <translation>fila {step}</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/reading.py"/>
      <source>The series '{name}' is {heading} as a share of the plant's size.</source>
      <translation>La serie '{name}' es {heading} como fracción del tamaño de la planta.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/reading.py"/>
      <source>The file has no dates, so its rows are taken as steps, in order.</source>
      <translation>El archivo no tiene fechas, así que sus filas se toman como pasos, en orden.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/reading.py"/>
      <source>The file is of no one year, and is dated {year}.</source>
      <translation>El archivo no es de un año concreto, y se fecha en {year}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/reading.py"/>
      <source>'{text}' could be {whole}, or have three decimals.</source>
      <translation>'{text}' podría ser {whole}, o tener tres decimales.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/reading.py"/>
      <source>Give the decimal mark.</source>
      <translation>Indique el separador decimal.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/reading.py"/>
      <source>Not read, as they hold no values: {names}.</source>
      <translation>No se leen, porque no tienen valores: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/reading.py"/>
      <source>It has no column of numbers.</source>
      <translation>No tiene ninguna columna de números.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/reading.py"/>
      <source>Choose a file with a column of values.</source>
      <translation>Elija un archivo con una columna de valores.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/reading.py"/>
      <source>'{heading}' is read as a price, in the unit that it states.</source>
      <translation>'{heading}' se lee como un precio, en la unidad que indica.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/reading.py"/>
      <source>The value {fault}.</source>
      <translation>El valor {fault}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/reading.py"/>
      <source>line {line} ({text})</source>
      <translation>línea {line} ({text})</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/reading.py"/>
      <source>In '{heading}', what is no number is a gap: {names}.</source>
      <translation>En '{heading}', lo que no es un número es un hueco: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/reading.py"/>
      <source>A value of {value:g} is taken as missing.</source>
      <translation>Un valor de {value:g} se toma como faltante.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/reading.py"/>
      <source>The stamps follow daylight saving, which is taken out.</source>
      <translation>Las marcas de tiempo siguen el horario de verano, que se elimina.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/reading.py"/>
      <source>Most steps are {step} minutes long, and this stamp lies between two.</source>
      <translation>La mayoría de los pasos dura {step} minutos, y esta marca cae entre dos.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/reading.py"/>
      <source>Split the file where its step changes.</source>
      <translation>Divida el archivo donde cambia su paso.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/reading.py"/>
      <source>If the clock follows daylight saving, give its time zone. If not, delete one of the rows.</source>
      <translation>Si el reloj sigue el horario de verano, indique su zona horaria. Si no, elimine una de las filas.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/reading.py"/>
      <source>{stamp} comes twice, with different values.</source>
      <translation>{stamp} aparece dos veces, con valores distintos.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/reading.py"/>
      <source>{count} rows that repeat another are dropped.</source>
      <translation>Se descartan {count} filas que repiten otra.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/reading.py"/>
      <source>This stamp is far from the one before it.</source>
      <translation>Esta marca de tiempo está lejos de la anterior.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/reading.py"/>
      <source>Correct the one that is wrong.</source>
      <translation>Corrija la que esté mal.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/reading.py"/>
      <source>Each stamp is taken as the end of its step.</source>
      <translation>Cada marca de tiempo se toma como el final de su paso.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/reading.py"/>
      <source>Stamps at {start} minutes past a step's start stand for that step.</source>
      <translation>Las marcas a {start} minutos del inicio de un paso representan ese paso.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/stamps.py"/>
      <source>Correct it, or delete the row.</source>
      <translation>Corríjala, o elimine la fila.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/stamps.py"/>
      <source>This stamp has no offset from UTC, and others have</source>
      <translation>Esta marca de tiempo no tiene desfase respecto de UTC, y otras sí</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/stamps.py"/>
      <source>'{text}' is no part of a date</source>
      <translation>'{text}' no es parte de una fecha</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/stamps.py"/>
      <source>'{text}' is not a time</source>
      <translation>'{text}' no es una hora</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/stamps.py"/>
      <source>'{text}' is not a date</source>
      <translation>'{text}' no es una fecha</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/stamps.py"/>
      <source>This row has no date</source>
      <translation>Esta fila no tiene fecha</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/stamps.py"/>
      <source>In {day:02}/{month:02}/{year}, the day and the month could be either way round</source>
      <translation>En {day:02}/{month:02}/{year}, el día y el mes podrían ir en cualquier orden</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/stamps.py"/>
      <source>Say which comes first.</source>
      <translation>Indique cuál va primero.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/stamps.py"/>
      <source>Day {day} of month {month} of {year} is not a date that can be read</source>
      <translation>El día {day} del mes {month} de {year} no es una fecha válida</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/table.py"/>
      <source>The file is not in UTF-8, and is read as Western European. If names look wrong, give its encoding.</source>
      <translation>El archivo no está en UTF-8, y se lee como de Europa occidental. Si los nombres se ven mal, indique su codificación.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/table.py"/>
      <source>It has no sheet '{sheet}'.</source>
      <translation>No tiene la hoja '{sheet}'.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/table.py"/>
      <source>Choose one of: {names}.</source>
      <translation>Elija entre: {names}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/table.py"/>
      <source>Of the {count} sheets, '{title}' is read.</source>
      <translation>De las {count} hojas, se lee '{title}'.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/table.py"/>
      <source>Its commas could part two columns, or be decimal marks.</source>
      <translation>Sus comas podrían separar dos columnas, o ser separadores decimales.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/table.py"/>
      <source>Add a row of headings, or give the decimal mark.</source>
      <translation>Agregue una fila de encabezados, o indique el separador decimal.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/table.py"/>
      <source>It holds no table of numbers.</source>
      <translation>No contiene una tabla de números.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/table.py"/>
      <source>This row has more cells than the others.</source>
      <translation>Esta fila tiene más celdas que las demás.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/table.py"/>
      <source>Remove what does not belong in it.</source>
      <translation>Quite lo que no le corresponde.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/table.py"/>
      <source>What follows the table, from line {line}, is not read.</source>
      <translation>Lo que sigue a la tabla, desde la línea {line}, no se lee.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/weather.py"/>
      <source>horizontal or direct irradiance</source>
      <translation>irradiancia horizontal o directa</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/weather.py"/>
      <source>wind speed</source>
      <translation>velocidad del viento</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/weather.py"/>
      <source>{file} has no known column of {what}. Import the series first, and then choose them here.</source>
      <translation>{file} no tiene una columna conocida de {what}. Importe primero las series, y luego elíjalas aquí.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/weather.py"/>
      <source>{file} has long gaps. Import its series first, choosing how to fill them.</source>
      <translation>{file} tiene huecos largos. Importe primero sus series, eligiendo cómo rellenarlos.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/weather.py"/>
      <source>'{speed}' is taken to be at {height:g} m. Correct height if it is not.</source>
      <translation>Se supone que '{speed}' está a {height:g} m. Corrija height si no es así.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/zones.py"/>
      <source>'{zone}' is not a time zone.</source>
      <translation>'{zone}' no es una zona horaria.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/zones.py"/>
      <source>Give one such as UTC, UTC-5 or Europe/Madrid.</source>
      <translation>Indique una como UTC, UTC-5 o Europe/Madrid.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/zones.py"/>
      <source>The clocks of {zone} skip {stamp}, so the file does not follow them.</source>
      <translation>Los relojes de {zone} se saltan {stamp}, así que el archivo no los sigue.</translation>
    </message>
    <message>
      <location filename="../../io_excel/series/zones.py"/>
      <source>Give a fixed zone, such as {zone}.</source>
      <translation>Indique una zona fija, como {zone}.</translation>
    </message>
    <message>
      <location filename="../../io_excel/xlsx/cell_reader.py"/>
      <source>has texts that unpack to</source>
      <translation>tiene textos que descomprimidos ocupan</translation>
    </message>
    <message>
      <location filename="../../io_excel/xlsx/grids.py"/>
      <source>has a password, or is a damaged .xls workbook</source>
      <translation>tiene contraseña, o es un libro .xls dañado</translation>
    </message>
    <message>
      <location filename="../../io_excel/xlsx/grids.py"/>
      <source>is not an Excel workbook, or is damaged</source>
      <translation>no es un libro de Excel, o está dañado</translation>
    </message>
    <message>
      <location filename="../../io_excel/xlsx/grids.py"/>
      <source>is empty</source>
      <translation>está vacío</translation>
    </message>
    <message>
      <location filename="../../io_excel/xlsx/grids.py"/>
      <source>Open it in Excel and save it as an Excel Workbook (.xlsx) with no password.</source>
      <translation>Ábralo en Excel y guárdelo como Libro de Excel (.xlsx) sin contraseña.</translation>
    </message>
    <message>
      <location filename="../../io_excel/xlsx/grids.py"/>
      <source>has sheets that unpack to</source>
      <translation>tiene hojas que descomprimidas ocupan</translation>
    </message>
    <message>
      <location filename="../../io_excel/xlsx/other_formats.py"/>
      <source>unpacks to</source>
      <translation>descomprimido ocupa</translation>
    </message>
    <message>
      <location filename="../../io_excel/xlsx/package.py"/>
      <source>has a part that unpacks to</source>
      <translation>tiene una parte que descomprimida ocupa</translation>
    </message>
    <message>
      <location filename="../../resources/__init__.py"/>
      <source>The village and the factory are made up. The other examples' costs are from published studies, which each one names. Their hourly curves are made up, so their totals differ from those studies'.</source>
      <translation>La aldea y la fábrica son inventadas. Los costos de los otros ejemplos son de estudios publicados, que cada uno nombra. Sus curvas horarias son inventadas, así que sus totales difieren de los de esos estudios.</translation>
    </message>
    <message>
      <location filename="../../resources/__init__.py"/>
      <source>A river village</source>
      <translation>Una aldea ribereña</translation>
    </message>
    <message>
      <location filename="../../resources/__init__.py"/>
      <source>More diesel, PV and batteries, or a long line to the grid, as demand grows for 20 years?</source>
      <translation>¿Más diésel, paneles y baterías, o una larga línea a la red, con 20 años de demanda creciente?</translation>
    </message>
    <message>
      <location filename="../../resources/__init__.py"/>
      <source>A factory on a weak grid</source>
      <translation>Una fábrica en una red débil</translation>
    </message>
    <message>
      <location filename="../../resources/__init__.py"/>
      <source>PV, a battery or a standby set, against peak prices, demand charges and blackouts.</source>
      <translation>Paneles, batería o grupo de respaldo, frente a precios de punta, cargos por demanda y apagones.</translation>
    </message>
    <message>
      <location filename="../../resources/__init__.py"/>
      <source>Four microgrids</source>
      <translation>Cuatro microrredes</translation>
    </message>
    <message>
      <location filename="../../resources/__init__.py"/>
      <source>Should four islanded microgrids be linked, by AC or DC, and what should they add in seven years?</source>
      <translation>¿Conviene enlazar cuatro microrredes aisladas, en CA o en CC, y qué deben agregar en siete años?</translation>
    </message>
    <message>
      <location filename="../../resources/__init__.py"/>
      <source>Four microgrids, stochastic</source>
      <translation>Cuatro microrredes, estocástico</translation>
    </message>
    <message>
      <location filename="../../resources/__init__.py"/>
      <source>The same system, with one plan for four futures of demand, sun and wind.</source>
      <translation>El mismo sistema, con un solo plan para cuatro futuros de demanda, sol y viento.</translation>
    </message>
    <message>
      <location filename="../../resources/__init__.py"/>
      <source>Garver microgrids</source>
      <translation>Microrredes de Garver</translation>
    </message>
    <message>
      <location filename="../../resources/__init__.py"/>
      <source>Six microgrids on Garver's meshed test network, with candidate lines, plants and batteries.</source>
      <translation>Seis microrredes en la red mallada de Garver, con líneas, plantas y baterías candidatas.</translation>
    </message>
    <message>
      <location filename="../../resources/__init__.py"/>
      <source>Garver microgrids, stochastic</source>
      <translation>Microrredes de Garver, estocástico</translation>
    </message>
    <message>
      <location filename="../../resources/__init__.py"/>
      <source>The same network, with one plan for four futures of demand, sun and wind.</source>
      <translation>La misma red, con un solo plan para cuatro futuros de demanda, sol y viento.</translation>
    </message>
    <message>
      <location filename="../../resources/__init__.py"/>
      <source>A national portfolio</source>
      <translation>Una cartera nacional</translation>
    </message>
    <message>
      <location filename="../../resources/__init__.py"/>
      <source>Coal, gas, sun, wind and pumped hydro, with unit commitment, reserves and the risk of dear fuel.</source>
      <translation>Carbón, gas, sol, viento y bombeo, con compromiso de unidades, reservas y riesgo de combustible caro.</translation>
    </message>
    <message>
      <location filename="../../resources/__init__.py"/>
      <source>A solar investor</source>
      <translation>Un inversionista solar</translation>
    </message>
    <message>
      <location filename="../../resources/__init__.py"/>
      <source>Which sites, lines and markets earn the most, with the NPV, the IRR and the cash flow.</source>
      <translation>Qué sitios, líneas y mercados rinden más, con el VAN, la TIR y el flujo de caja.</translation>
    </message>
    <message>
      <location filename="../../resources/__init__.py"/>
      <source>A weak 60 kV ring</source>
      <translation>Un anillo débil de 60 kV</translation>
    </message>
    <message>
      <location filename="../../resources/__init__.py"/>
      <source>Capacitors, batteries, sun or wind: what holds the voltage up, checked by a full AC power flow.</source>
      <translation>Capacitores, baterías, sol o viento: qué sostiene la tensión, verificado con un flujo de potencia de CA.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>A name of your choice, unique in this sheet.</source>
      <translation>Un nombre a su elección, único en esta hoja.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>A name that no other generator, storage, line or capacitor has.</source>
      <translation>Un nombre que no tenga ningún otro generador, almacenamiento, línea o capacitor.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>The bus that it is connected to.</source>
      <translation>El nodo al que se conecta.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Bus</source>
      <translation>Nodo</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Lowest power factor when supplying reactive power.</source>
      <translation>Factor de potencia mínimo al entregar potencia reactiva.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Power factor, supplying</source>
      <translation>Factor de potencia al entregar</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Lowest power factor when absorbing reactive power.</source>
      <translation>Factor de potencia mínimo al absorber potencia reactiva.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Power factor, absorbing</source>
      <translation>Factor de potencia al absorber</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Fixed lower limit of reactive output.</source>
      <translation>Límite inferior fijo de la potencia reactiva.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Lowest reactive power</source>
      <translation>Potencia reactiva mínima</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Fixed upper limit of reactive output.</source>
      <translation>Límite superior fijo de la potencia reactiva.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Highest reactive power</source>
      <translation>Potencia reactiva máxima</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Under corrective security, the plan must survive the loss of all of it.</source>
      <translation>Con seguridad correctiva, el plan debe soportar su pérdida completa.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Survive its outage</source>
      <translation>Soportar su salida</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Latitude is positive north of the equator, and negative south of it.</source>
      <translation>La latitud es positiva al norte del ecuador, y negativa al sur.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Latitude</source>
      <translation>Latitud</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Longitude is positive east of Greenwich, and negative west of it.</source>
      <translation>La longitud es positiva al este de Greenwich, y negativa al oeste.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Longitude</source>
      <translation>Longitud geográfica</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Buses</source>
      <translation>Nodos</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>The microgrid or area that the bus belongs to.</source>
      <translation>La microrred o el área a la que pertenece el nodo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Region</source>
      <translation>Región</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Nominal voltage, which turns ohms into per unit.</source>
      <translation>Tensión nominal, que convierte los ohmios a por unidad.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Nominal voltage</source>
      <translation>Tensión nominal</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Position in the diagram, to the right.</source>
      <translation>Posición en el diagrama, hacia la derecha.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Diagram x</source>
      <translation>x en el diagrama</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Position in the diagram, downwards.</source>
      <translation>Posición en el diagrama, hacia abajo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Diagram y</source>
      <translation>y en el diagrama</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Investment for each unit of a substation's rating. Above 0, the plan sizes a substation at this bus.</source>
      <translation>Inversión por cada unidad de potencia de la subestación. Si es mayor que 0, el plan dimensiona una subestación en este nodo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Substation capital cost</source>
      <translation>Inversión en subestación</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Lowest voltage allowed.</source>
      <translation>Tensión mínima permitida.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Lowest voltage</source>
      <translation>Tensión mínima</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Highest voltage allowed.</source>
      <translation>Tensión máxima permitida.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Highest voltage</source>
      <translation>Tensión máxima</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Set voltage, which marks the slack bus.</source>
      <translation>Tensión de consigna, que marca el nodo de referencia.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Set voltage</source>
      <translation>Tensión de consigna</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Reactive power that a fixed shunt gives at 1 pu. A reactor's is negative.</source>
      <translation>Potencia reactiva que entrega a 1 pu un elemento fijo en derivación. La de un reactor es negativa.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Fixed shunt</source>
      <translation>Derivación fija</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Demands</source>
      <translation>Demandas</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Today's demand where the profile is 1.</source>
      <translation>La demanda actual cuando el perfil vale 1.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Peak demand</source>
      <translation>Demanda pico</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>The series that multiplies the peak. Blank is flat.</source>
      <translation>La serie que multiplica el pico. En blanco, es constante.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Load profile</source>
      <translation>Perfil de carga</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Yearly growth, compounded over horizon_years.</source>
      <translation>Crecimiento anual, compuesto durante horizon_years.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Growth per year</source>
      <translation>Crecimiento anual</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Cost of energy not served. Blank means that it must be served.</source>
      <translation>Costo de la energía no suministrada. En blanco, debe suministrarse toda.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Cost of unserved energy</source>
      <translation>Costo de la energía no suministrada</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Power factor of the load.</source>
      <translation>Factor de potencia de la carga.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Power factor</source>
      <translation>Factor de potencia</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Reactive demand where the profile is 1, instead of power_factor. Negative is leading.</source>
      <translation>Demanda reactiva cuando el perfil vale 1, en lugar de power_factor. Negativa es en adelanto.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Reactive peak</source>
      <translation>Pico de reactiva</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>This share of each step's demand may move to another time of the same day.</source>
      <translation>Esta fracción de la demanda de cada paso puede desplazarse a otra hora del mismo día.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Flexible share</source>
      <translation>Fracción flexible</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Generators</source>
      <translation>Generadores</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>The technology decides which scenario factor applies, and whether the output is renewable.</source>
      <translation>La tecnología decide qué factor de escenario se aplica, y si la producción es renovable.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Technology</source>
      <translation>Tecnología</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Thermal</source>
      <translation>Térmica</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Solar</source>
      <translation>Solar</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Wind</source>
      <translation>Eólica</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Hydro</source>
      <translation>Hidráulica</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>The series of available output, as a share of size. Blank is flat.</source>
      <translation>La serie de potencia disponible, como fracción del tamaño. En blanco, es constante.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Output profile</source>
      <translation>Perfil de producción</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Cost of output, before the fuel factor and CO2.</source>
      <translation>Costo de producción, antes del factor de combustible y del CO2.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Variable cost</source>
      <translation>Costo variable</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>The name of the fuel, as in Fuels. Scenarios and Stages can put a factor on its price.</source>
      <translation>El nombre del combustible, como figura en Fuels. En Scenarios y Stages se puede aplicar un factor a su precio.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Fuel</source>
      <translation>Combustible</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Emissions of output.</source>
      <translation>Emisiones de la producción.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>CO2 emissions</source>
      <translation>Emisiones de CO2</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Share of available output that must be produced.</source>
      <translation>Fracción de la potencia disponible que debe producirse.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Must-run share</source>
      <translation>Generación forzada</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Size of one unit.</source>
      <translation>Tamaño de una unidad.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Size of one unit</source>
      <translation>Tamaño de una unidad</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Lowest output of an online unit.</source>
      <translation>Potencia mínima de una unidad encendida.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Minimum load of a unit</source>
      <translation>Carga mínima de una unidad</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Ramp limit of a unit.</source>
      <translation>Límite de rampa de una unidad.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Ramp limit</source>
      <translation>Límite de rampa</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Cost of a unit being online.</source>
      <translation>Costo de mantener encendida una unidad.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>No-load cost</source>
      <translation>Costo en vacío</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Cost of starting a unit.</source>
      <translation>Costo de arrancar una unidad.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Start-up cost</source>
      <translation>Costo de arranque</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Shortest time that a unit stays online.</source>
      <translation>Tiempo mínimo que una unidad permanece encendida.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Minimum up time</source>
      <translation>Tiempo mínimo encendido</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Shortest time that a unit stays off.</source>
      <translation>Tiempo mínimo que una unidad permanece apagada.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Minimum down time</source>
      <translation>Tiempo mínimo apagado</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Cost of holding upward reserve.</source>
      <translation>Costo de mantener reserva de subida.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Reserve cost</source>
      <translation>Costo de la reserva</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Share of its output that it loses each year.</source>
      <translation>Fracción de su producción que pierde cada año.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Degradation per year</source>
      <translation>Degradación anual</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>The fuel that it burns for each unit of energy that it makes. The fuel must be in Fuels.</source>
      <translation>El combustible que consume por cada unidad de energía que produce. El combustible debe figurar en Fuels.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Fuel use</source>
      <translation>Consumo de combustible</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Units of its fuel that each online unit burns in an hour, whatever its output.</source>
      <translation>Unidades de su combustible que cada unidad en línea consume en una hora, sea cual sea su producción.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>No-load fuel use</source>
      <translation>Consumo en vacío</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>The series of the cost of output, instead of variable_cost.</source>
      <translation>La serie del costo de la producción, en lugar de variable_cost.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Variable cost series</source>
      <translation>Serie de costo variable</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Whether its output counts as renewable. Blank is yes for all but thermal.</source>
      <translation>Si su producción cuenta como renovable. En blanco es yes para todas las tecnologías salvo thermal.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Counts as renewable</source>
      <translation>Cuenta como renovable</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Whether it may hold reserve. Blank is yes for thermal only.</source>
      <translation>Si puede mantener reserva. En blanco es yes solo para thermal.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Holds reserve</source>
      <translation>Aporta reserva</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Storage</source>
      <translation>Almacenamiento</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>A label of your choice, such as LFP.</source>
      <translation>Una etiqueta a su elección, como LFP.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Power rating over size: 0.25 empties it in four hours. Blank sizes the rating on its own.</source>
      <translation>Potencia nominal dividida por el tamaño: con 0.25 se vacía en cuatro horas. En blanco, la potencia se dimensiona aparte.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Discharge rate</source>
      <translation>Tasa de descarga</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Charging limit over size. Blank is the rating; 0 is a reservoir.</source>
      <translation>Límite de carga dividido por el tamaño. En blanco, es la potencia nominal; 0 es un embalse.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Charge rate</source>
      <translation>Tasa de carga</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Investment for each unit of power rating added, as for a battery's converter.</source>
      <translation>Inversión por cada unidad de potencia agregada, como la del convertidor de una batería.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Capital cost of power</source>
      <translation>Inversión en potencia</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Rating already there, where discharge_rate is blank.</source>
      <translation>Potencia ya existente, si discharge_rate está en blanco.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Existing power</source>
      <translation>Potencia existente</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Highest rating, old and new together, where discharge_rate is blank.</source>
      <translation>Potencia máxima, entre existente y nueva, si discharge_rate está en blanco.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Largest total power</source>
      <translation>Potencia total máxima</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Pins the rating added, where discharge_rate is blank.</source>
      <translation>Fija la potencia agregada, si discharge_rate está en blanco.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Pinned new power</source>
      <translation>Potencia nueva fijada</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Least power whenever it charges or discharges.</source>
      <translation>Potencia mínima siempre que carga o descarga.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Minimum power</source>
      <translation>Potencia mínima</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Share of charged energy that is stored.</source>
      <translation>Fracción de la energía cargada que se almacena.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Charge efficiency</source>
      <translation>Eficiencia de carga</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Share of drawn energy that is delivered.</source>
      <translation>Fracción de la energía extraída que se entrega.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Discharge efficiency</source>
      <translation>Eficiencia de descarga</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Lowest state of charge.</source>
      <translation>Estado de carga mínimo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Minimum state of charge</source>
      <translation>Estado de carga mínimo</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>State of charge at which each period starts and ends. Blank is free.</source>
      <translation>Estado de carga con que empieza y termina cada periodo. En blanco, es libre.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Initial state of charge</source>
      <translation>Estado de carga inicial</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Share of stored energy lost in an hour.</source>
      <translation>Fracción de la energía almacenada que se pierde en una hora.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Self-discharge per hour</source>
      <translation>Autodescarga por hora</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Cost of discharge.</source>
      <translation>Costo de la descarga.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>The series of natural inflow, as a share of the rating.</source>
      <translation>La serie de afluencia natural, como fracción de la potencia nominal.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Inflow profile</source>
      <translation>Perfil de afluencia</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>A seasonal store carries energy from one period to the next, through the year.</source>
      <translation>Un almacenamiento estacional lleva energía de un periodo al siguiente, a lo largo del año.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Seasonal</source>
      <translation>Estacional</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Full cycles in its life. Each year may use its share of them, by lifetime_years.</source>
      <translation>Ciclos completos de su vida útil. Cada año puede usar la parte que le corresponde según lifetime_years.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Cycle life</source>
      <translation>Ciclos de vida útil</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Lines</source>
      <translation>Líneas</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>The bus at which positive flow starts.</source>
      <translation>El nodo del que sale el flujo positivo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>From bus</source>
      <translation>Nodo de origen</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>The bus at which positive flow ends.</source>
      <translation>El nodo en el que termina el flujo positivo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>To bus</source>
      <translation>Nodo de destino</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>An AC line obeys Kirchhoff's law; a DC link is controlled.</source>
      <translation>Una línea de CA obedece la ley de Kirchhoff; un enlace de CC se controla.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Kind</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>AC line</source>
      <translation>Línea de CA</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Controlled link (HVDC)</source>
      <translation>Controlado (HVDC)</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Length, for the columns that are per km.</source>
      <translation>Longitud, para las columnas que son por km.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Length</source>
      <translation>Longitud</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Reactance of one circuit, on base_mva.</source>
      <translation>Reactancia de un circuito, en la base base_mva.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Reactance</source>
      <translation>Reactancia</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Reactance of one circuit, instead of x_pu.</source>
      <translation>Reactancia de un circuito, en lugar de x_pu.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Reactance per km</source>
      <translation>Reactancia por km</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>This investment is added to capex_per_mw for each km of the line.</source>
      <translation>Esta inversión se suma a capex_per_mw por cada km de la línea.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Capital cost per km</source>
      <translation>Inversión unitaria por km</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>This investment is added to fixed_capex for each km of the line.</source>
      <translation>Esta inversión se suma a fixed_capex por cada km de la línea.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Fixed capital cost per km</source>
      <translation>Inversión fija por km</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Share of the sent power that a controlled line loses.</source>
      <translation>Fracción de la potencia enviada que pierde una línea controlada.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Losses</source>
      <translation>Pérdidas</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>A controlled line carries power only from from_bus to to_bus.</source>
      <translation>Una línea controlada lleva potencia solo de from_bus a to_bus.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>One way only</source>
      <translation>Un solo sentido</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Resistance of one circuit, on base_mva.</source>
      <translation>Resistencia de un circuito, en la base base_mva.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Resistance</source>
      <translation>Resistencia</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Resistance of one circuit, instead of r_pu.</source>
      <translation>Resistencia de un circuito, en lugar de r_pu.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Resistance per km</source>
      <translation>Resistencia por km</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Charging susceptance of one circuit.</source>
      <translation>Susceptancia de carga de un circuito.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Charging susceptance</source>
      <translation>Susceptancia de carga</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Transformer ratio, which multiplies the reactance.</source>
      <translation>Relación de transformación, que multiplica la reactancia.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Transformer ratio</source>
      <translation>Relación de transformación</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>What is built adds to the existing circuit's rating, and is no new circuit.</source>
      <translation>Lo que se construye aumenta la capacidad del circuito existente, y no es un circuito nuevo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Uprate the existing circuit</source>
      <translation>Repotenciar el circuito</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Whether a secure plan must survive its loss: of one circuit, or of a whole controlled line. Blank is yes for AC lines only.</source>
      <translation>Si un plan seguro debe soportar su pérdida: la de un circuito, o la de toda una línea controlada. En blanco es sí solo para las líneas de CA.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Multiplies an AC line's rating after an outage, as in 1.2. Blank takes the setting.</source>
      <translation>Multiplica la capacidad de una línea de CA tras una contingencia, por ejemplo por 1,2. En blanco toma el ajuste.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Emergency rating factor</source>
      <translation>Factor de emergencia</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Markets</source>
      <translation>Mercados</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>A price for every step.</source>
      <translation>Un precio para todos los pasos.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Buying price</source>
      <translation>Precio de compra</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>The series of prices, instead of price.</source>
      <translation>La serie de precios, en lugar de price.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Buying price series</source>
      <translation>Serie de precios de compra</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>The most that can be sold.</source>
      <translation>Lo máximo que se puede vender.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Selling limit</source>
      <translation>Límite de venta</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>The most that can be bought.</source>
      <translation>Lo máximo que se puede comprar.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Buying limit</source>
      <translation>Límite de compra</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>This fee is added to the price of the energy that is bought.</source>
      <translation>Este cargo se suma al precio de la energía que se compra.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Fee on purchases</source>
      <translation>Cargo sobre las compras</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>What sales earn. Blank is the price at which energy is bought, without buy_fee.</source>
      <translation>Lo que se cobra por las ventas. En blanco es el precio al que se compra la energía, sin buy_fee.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Selling price</source>
      <translation>Precio de venta</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>The series of what sales earn, instead of sell_price.</source>
      <translation>La serie de lo que se cobra por las ventas, en lugar de sell_price.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Selling price series</source>
      <translation>Serie de precios de venta</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>The series that multiplies both limits. 0 is a blackout, and blank is always 1.</source>
      <translation>La serie que multiplica ambos límites. 0 es un apagón, y en blanco es siempre 1.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Availability series</source>
      <translation>Serie de disponibilidad</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>A year's sales may be no more than its purchases.</source>
      <translation>Las ventas de un año no pueden superar sus compras.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Net metering</source>
      <translation>Medición neta</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>A yearly fee, which is paid whatever is bought.</source>
      <translation>Un cargo anual, que se paga sin importar cuánto se compre.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Fixed charge</source>
      <translation>Cargo fijo</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Emissions of what is bought.</source>
      <translation>Emisiones de lo que se compra.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>The room between its net purchase and its limits counts as reserve.</source>
      <translation>El margen entre su compra neta y sus límites cuenta como reserva.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Capacitors</source>
      <translation>Capacitores</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>The bank can be switched from step to step.</source>
      <translation>El banco se puede conmutar de un paso a otro.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assets.py"/>
      <source>Switched</source>
      <translation>Conmutable</translation>
    </message>
    <message>
      <location filename="../../solver/case/assumed.py"/>
      <source>Assumed values</source>
      <translation>Valores supuestos</translation>
    </message>
    <message>
      <location filename="../../solver/case/assumed.py"/>
      <source>The sheet that holds the value.</source>
      <translation>La hoja que contiene el valor.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assumed.py"/>
      <source>Sheet</source>
      <translation>Hoja</translation>
    </message>
    <message>
      <location filename="../../solver/case/assumed.py"/>
      <source>The name of the row that holds the value. Blank is a setting, or all the rows.</source>
      <translation>El nombre de la fila que contiene el valor. En blanco es un ajuste, o todas las filas.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assumed.py"/>
      <source>Row</source>
      <translation>Fila</translation>
    </message>
    <message>
      <location filename="../../solver/case/assumed.py"/>
      <source>The column or the setting that holds the value.</source>
      <translation>La columna o el ajuste que contiene el valor.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assumed.py"/>
      <source>Column</source>
      <translation>Columna</translation>
    </message>
    <message>
      <location filename="../../solver/case/assumed.py"/>
      <source>The value as it was assumed, in the unit of its column.</source>
      <translation>El valor tal como se supuso, en la unidad de su columna.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assumed.py"/>
      <source>Assumed value</source>
      <translation>Valor supuesto</translation>
    </message>
    <message>
      <location filename="../../solver/case/assumed.py"/>
      <source>Where the value comes from. Blank means that no source gives it.</source>
      <translation>De dónde procede el valor. En blanco, ninguna fuente lo da.</translation>
    </message>
    <message>
      <location filename="../../solver/case/assumed.py"/>
      <source>Source</source>
      <translation>Fuente</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Diaz, Inzunza and Moreno 2019, table 2</source>
      <translation>Diaz, Inzunza y Moreno 2019, tabla 2</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Felix Ruiz 2021, table XI</source>
      <translation>Felix Ruiz 2021, tabla XI</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Sumba Yanza 2021, table {table}; its life is assumed</source>
      <translation>Sumba Yanza 2021, tabla {table}; su vida útil es supuesta</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Olave-Rojas and others 2017, table 2</source>
      <translation>Olave-Rojas y otros 2017, tabla 2</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>NREL REopt 2026, version 0.56.4, its defaults for an off-grid generator</source>
      <translation>NREL REopt 2026, versión 0.56.4, sus valores predeterminados para un generador aislado</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>assumed</source>
      <translation>supuesto</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Its resistance is assumed, as that of a warm aluminium conductor of 120 mm².</source>
      <translation>Su resistencia es supuesta, como la de un conductor de aluminio caliente de 120 mm².</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Inverter</source>
      <translation>Inversor</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>It works both ways, between two selected buses. At one bus, it comes with a DC bus for PV and batteries.</source>
      <translation>Funciona en ambos sentidos, entre dos nodos seleccionados. En un solo nodo, viene con un nodo de CC para paneles y baterías.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Diesel set</source>
      <translation>Grupo diésel</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Its fuel use is that of full load, and the fuel's price is that of the United States. Enter the delivered price in Fuels, and the set's own fuel curve in the inspector.</source>
      <translation>Su consumo es el de plena carga, y el precio del combustible es el de Estados Unidos. Ingrese el precio puesto en sitio en Combustibles, y la curva de consumo del grupo en el inspector.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Solar PV</source>
      <translation>Solar FV</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>LNG</source>
      <translation>GNL</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>LFP battery</source>
      <translation>Batería LFP</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Residential demand</source>
      <translation>Demanda residencial</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Commercial demand</source>
      <translation>Demanda comercial</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Industrial demand</source>
      <translation>Demanda industrial</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Flat demand</source>
      <translation>Demanda constante</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Water pump</source>
      <translation>Bomba de agua</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>It fills a tank for eight hours a day, and the plan chooses which. Enter its rating as peak_mw.</source>
      <translation>Llena un tanque durante ocho horas al día, y el plan elige cuáles. Ingrese su potencia como peak_mw.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Oil</source>
      <translation>Petróleo</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Coal</source>
      <translation>Carbón</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Other generator</source>
      <translation>Otro generador</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Battery, 4 h</source>
      <translation>Batería, 4 h</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>{source} and its text</source>
      <translation>{source} y su texto</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Vanadium flow battery</source>
      <translation>Batería de flujo de vanadio</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Lead-acid battery</source>
      <translation>Batería de plomo-ácido</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Sodium-nickel chloride battery</source>
      <translation>Batería de sodio-cloruro de níquel</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Pumped hydro, 4 h</source>
      <translation>Central de bombeo, 4 h</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Pumped hydro, 12 h</source>
      <translation>Central de bombeo, 12 h</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Compressed air</source>
      <translation>Aire comprimido</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Other storage</source>
      <translation>Otro almacenamiento</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Grid connection</source>
      <translation>Conexión a la red</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>It buys at a flat price and never fails. Profiles makes its tariff and its blackouts.</source>
      <translation>Compra a un precio fijo y nunca falla. Su tarifa y sus apagones se crean en Perfiles.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Market</source>
      <translation>Mercado</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Capacitor bank</source>
      <translation>Banco de capacitores</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Transmission line</source>
      <translation>Línea de transmisión</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Up to three overhead circuits of 350 MW, as is usual at 230 kV. Give its buses that voltage.</source>
      <translation>Hasta tres circuitos aéreos de 350 MW, como es habitual a 230 kV. Asigne esa tensión a sus nodos.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Existing line</source>
      <translation>Línea existente</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>It is there today, and costs nothing. Enter its length and its rating.</source>
      <translation>Ya existe y no cuesta nada. Ingrese su longitud y su capacidad.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>DC link</source>
      <translation>Enlace de CC</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Other line</source>
      <translation>Otra línea</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Its figures are assumed. Replace them with your own.</source>
      <translation>Sus cifras son supuestas. Reemplácelas por las suyas.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>Costs in US dollars from {source}.</source>
      <translation>Costos en dólares de EE. UU., de {source}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/catalogue.py"/>
      <source>The largest size is only a starting value.</source>
      <translation>El tamaño máximo es solo un valor de partida.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/differences.py"/>
      <source>{name} (item {row})</source>
      <translation>{name} (elemento {row})</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/edits.py"/>
      <source>There is a stage in {year} already. Choose another year.</source>
      <translation>Ya hay una etapa en {year}. Elija otro año.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/fuel_curves.py"/>
      <source>One point cannot tell the no-load fuel, so all output is taken to burn at the same rate. That is too little at lower loads. Enter a second point.</source>
      <translation>Un solo punto no permite conocer el consumo en vacío, así que se supone el mismo consumo específico para toda la producción. Eso es muy poco a cargas menores. Ingrese un segundo punto.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/fuel_curves.py"/>
      <source>The best straight line would burn less than nothing at no load, so it is drawn through zero. Check the points, and add one at a low load.</source>
      <translation>La mejor recta daría un consumo negativo en vacío, así que se traza por el origen. Revise los puntos, y agregue uno a baja carga.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/fuel_curves.py"/>
      <source>A straight line fits these points badly. Check the point at {load:g}, and leave out loads at which the set will not run.</source>
      <translation>Una recta se ajusta mal a estos puntos. Revise el punto de {load:g}, y omita las cargas a las que el grupo no operará.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/fuel_curves.py"/>
      <source>Enter the rated power of one set, above 0.</source>
      <translation>Ingrese la potencia nominal de un grupo, mayor que 0.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/fuel_curves.py"/>
      <source>A load of {load:g} is out of range. Enter it as a share of the rated power, up to {most:g}.</source>
      <translation>Una carga de {load:g} está fuera de rango. Ingrésela como proporción de la potencia nominal, hasta {most:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/fuel_curves.py"/>
      <source>The fuel at a load of {load:g} must be above 0.</source>
      <translation>El consumo a una carga de {load:g} debe ser mayor que 0.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/fuel_curves.py"/>
      <source>Enter the fuel that the set burns in an hour, at two or more loads.</source>
      <translation>Ingrese el combustible que el grupo consume en una hora, a dos o más cargas.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/fuel_curves.py"/>
      <source>The highest load is only {load:g}. Full load is 100%, and not 1%.</source>
      <translation>La carga más alta es de solo {load:g}. La plena carga es 100%, y no 1%.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/fuel_curves.py"/>
      <source>The load of {load:g} is there twice. Delete one of them.</source>
      <translation>La carga de {load:g} está dos veces. Elimine una.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/fuel_curves.py"/>
      <source>The set burns no more at {high:g} than at {low:g}. Enter the fuel for an hour, and not for a kWh.</source>
      <translation>El grupo no consume más a {high:g} que a {low:g}. Ingrese el consumo de una hora, y no el de un kWh.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/fuel_curves.py"/>
      <source>Enter the fuel's name.</source>
      <translation>Ingrese el nombre del combustible.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/fuel_curves.py"/>
      <source>Enter the fuel's price. Neither that nor its CO2 may be below 0.</source>
      <translation>Ingrese el precio del combustible. Ni este ni su CO2 pueden ser menores que 0.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/fuel_curves.py"/>
      <source>The typical load must be above 0, and at most {most:g}.</source>
      <translation>La carga típica debe ser mayor que 0, y como máximo {most:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/profile_edits.py"/>
      <source>The full year has no series '{key}'. Add it to the sheet Full year profiles, or delete it.</source>
      <translation>El año completo no tiene la serie '{key}'. Agréguela a la hoja Full year profiles, o elimínela.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/profile_edits.py"/>
      <source>There are {count:,} values, and the case has {steps:,} steps. Give one value for each step, or add or delete rows in the table of values first.</source>
      <translation>Hay {count:,} valores, y el caso tiene {steps:,} pasos. Dé un valor por paso, o antes agregue o elimine filas en la tabla de valores.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/profile_edits.py"/>
      <source>Profile '{key}' has no value above 0, so it cannot be normalised.</source>
      <translation>El perfil '{key}' no tiene valores mayores que 0, así que no se puede normalizar.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/roles.py"/>
      <source>What it is</source>
      <translation>Qué es</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/roles.py"/>
      <source>What exists costs nothing to build. The plan decides how much of a candidate to build.</source>
      <translation>Lo existente no cuesta construirlo. El plan decide cuánto construir de un candidato.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/roles.py"/>
      <source>Existing</source>
      <translation>Existente</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/roles.py"/>
      <source>Candidate</source>
      <translation>Candidato</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/roles.py"/>
      <source>Existing, and may grow</source>
      <translation>Existente y ampliable</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/roles.py"/>
      <source>How it is sized</source>
      <translation>Cómo se dimensiona</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/roles.py"/>
      <source>The plan chooses any size up to a limit, whole modules or one size from a list. A pinned size is yours.</source>
      <translation>El plan elige cualquier tamaño hasta un límite, módulos enteros o un tamaño de una lista. Un tamaño fijado lo decide usted.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/roles.py"/>
      <source>Any size</source>
      <translation>Cualquier tamaño</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/roles.py"/>
      <source>In modules</source>
      <translation>En módulos</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/roles.py"/>
      <source>From a list</source>
      <translation>De una lista</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/roles.py"/>
      <source>Pinned</source>
      <translation>Fijado</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/shapes.py"/>
      <source>A typical shape: made up, not measured. Replace it with the site's own data before you rely on a plan.</source>
      <translation>Una forma típica: ficticia, no medida. Reemplácela por datos del sitio antes de confiar en un plan.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/shapes.py"/>
      <source>typical residential</source>
      <translation>residencial típico</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/shapes.py"/>
      <source>typical commercial</source>
      <translation>comercial típico</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/shapes.py"/>
      <source>typical industrial</source>
      <translation>industrial típico</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/shapes.py"/>
      <source>typical sun</source>
      <translation>sol típico</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/shapes.py"/>
      <source>typical wind</source>
      <translation>viento típico</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/shapes.py"/>
      <source>typical river</source>
      <translation>río típico</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/shapes.py"/>
      <source>typical pumping</source>
      <translation>bombeo típico</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/stage_edits.py"/>
      <source>The horizon and the time between stages must each be at least 1 year.</source>
      <translation>El horizonte y el tiempo entre etapas deben ser de al menos 1 año.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/stage_edits.py"/>
      <source>Stages with no year are removed.</source>
      <translation>Se eliminan las etapas que no tienen año.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/stage_edits.py"/>
      <source>Kept for their prices, limits or pins, but closed to building: {years}.</source>
      <translation>Se conservan por sus precios, límites o tamaños fijados, pero en ellas no se construye: {years}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/stage_edits.py"/>
      <source>Still closed to building, since their build is no: {years}.</source>
      <translation>En estas sigue sin construirse, porque su build es no: {years}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/stage_edits.py"/>
      <source>Each of these gets a budget as large as that of the stage before it: {years}.</source>
      <translation>Cada una de estas recibe un presupuesto igual al de la etapa anterior: {years}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/stage_edits.py"/>
      <source>Removed with what was typed in them, since they are past the horizon: {years}.</source>
      <translation>Se eliminan, con lo escrito en ellas, porque quedan después del horizonte: {years}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/stage_edits.py"/>
      <source>Years are renumbered in all sheets: year {old} becomes {new}.</source>
      <translation>Los años se renumeran en todas las hojas: el año {old} pasa a ser {new}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/stage_edits.py"/>
      <source>Years that a study names are not renumbered. Look through the studies.</source>
      <translation>Los años que menciona un estudio no se renumeran. Revise los estudios.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/stage_edits.py"/>
      <source>What was pinned before {year} is now pinned in {year}.</source>
      <translation>Lo que estaba fijado antes de {year} queda fijado en {year}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/stage_edits.py"/>
      <source>Removed with their prices and limits, since they end before the first year: {years}.</source>
      <translation>Se eliminan, con sus precios y límites, porque terminan antes del primer año: {years}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/stage_edits.py"/>
      <source>{field} of '{name}' ({year:g})</source>
      <translation>{field} de '{name}' ({year:g})</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/stage_edits.py"/>
      <source>and {count} more</source>
      <translation>y {count} más</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/stage_edits.py"/>
      <source>Check this year, which does not fit the stages: {years}.</source>
      <translation>Revise este año, que no concuerda con las etapas: {years}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/editing/stage_edits.py"/>
      <source>Check these years, which do not fit the stages: {years}.</source>
      <translation>Revise estos años, que no concuerdan con las etapas: {years}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/folded.py"/>
      <source>{moment} of {years}</source>
      <translation>{moment} ({years})</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>The hours of this day in which the grid is off. 18; 19 is from 18:00 to 20:00.</source>
      <translation>Las horas de este día en que no hay red. 18; 19 es de las 18:00 a las 20:00.</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>The number of each hour's period, from 1. Enter 24 values from midnight for the whole year, or 288 for the months from January. Blank weekdays are all period 1, and blank weekends repeat the weekdays.</source>
      <translation>El número del periodo de cada hora, desde 1. Ingrese 24 valores desde la medianoche para todo el año, o 288 para los meses desde enero. En blanco, los días laborables son todos del periodo 1, y los fines de semana repiten los días laborables.</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>The number of each hour's demand period, from 1, or 0 for none. Enter 24 values from midnight for the whole year, or 288 for the months from January. Blank weekends repeat the weekdays.</source>
      <translation>El número del periodo de demanda de cada hora, desde 1, o 0 para ninguno. Ingrese 24 valores desde la medianoche para todo el año, o 288 para los meses desde enero. En blanco, los fines de semana repiten los días laborables.</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>Tariff recipes</source>
      <translation>Recetas de tarifas</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>The names of the energy periods, with ; between them.</source>
      <translation>Los nombres de los periodos de energía, separados por ;.</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>Energy periods</source>
      <translation>Periodos de energía</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>The buying price in each energy period.</source>
      <translation>El precio de compra en cada periodo de energía.</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>Buying prices</source>
      <translation>Precios de compra</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>What sales earn in each energy period. Blank leaves that to the market.</source>
      <translation>Lo que pagan las ventas en cada periodo de energía. En blanco, lo decide el mercado.</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>Selling prices</source>
      <translation>Precios de venta</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>Energy periods, weekdays</source>
      <translation>Periodos de energía, días laborables</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>Energy periods, weekends</source>
      <translation>Periodos de energía, fines de semana</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>The names of the demand periods, with ; between them.</source>
      <translation>Los nombres de los periodos de demanda, separados por ;.</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>Demand periods</source>
      <translation>Periodos de demanda</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>The price of a month's highest purchase within each demand period.</source>
      <translation>El precio de la mayor compra de un mes dentro de cada periodo de demanda.</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>Demand prices</source>
      <translation>Precios de la demanda</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>Demand periods, weekdays</source>
      <translation>Periodos de demanda, días laborables</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>Demand periods, weekends</source>
      <translation>Periodos de demanda, fines de semana</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>The price of a month's highest purchase at any hour. Enter one value, or twelve from January.</source>
      <translation>El precio de la mayor compra de un mes a cualquier hora. Ingrese un valor, o doce desde enero.</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>Demand price at any hour</source>
      <translation>Precio de la demanda a toda hora</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>A fee that is paid whatever is bought.</source>
      <translation>Un cargo que se paga sin importar lo que se compre.</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>Blackout recipes</source>
      <translation>Recetas de apagones</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>How often the grid fails at random, as the utility's SAIFI says.</source>
      <translation>Cuántas veces falla la red al azar, según el SAIFI de la empresa eléctrica.</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>Outages a year</source>
      <translation>Apagones al año</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>The mean length of those outages, which is SAIDI over SAIFI.</source>
      <translation>La duración media de esos apagones, que es el SAIDI dividido por el SAIFI.</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>Mean duration</source>
      <translation>Duración media</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>The standard deviation of their lengths, over the mean. With 0, all are equally long.</source>
      <translation>La desviación estándar de sus duraciones, dividida por la media. Con 0, todos duran lo mismo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>Spread of durations</source>
      <translation>Dispersión de las duraciones</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>How likely an outage is to start in each month, as twelve values in any unit.</source>
      <translation>Qué tan probable es que un apagón empiece en cada mes, como doce valores en cualquier unidad.</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>Monthly factors</source>
      <translation>Factores mensuales</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>How likely an outage is to start in each hour, as 24 values from midnight.</source>
      <translation>Qué tan probable es que un apagón empiece en cada hora, como 24 valores desde la medianoche.</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>Hourly factors</source>
      <translation>Factores horarios</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>Hours off, Monday</source>
      <translation>Horas sin red, lunes</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>Hours off, Tuesday</source>
      <translation>Horas sin red, martes</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>Hours off, Wednesday</source>
      <translation>Horas sin red, miércoles</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>Hours off, Thursday</source>
      <translation>Horas sin red, jueves</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>Hours off, Friday</source>
      <translation>Horas sin red, viernes</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>Hours off, Saturday</source>
      <translation>Horas sin red, sábado</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>Hours off, Sunday</source>
      <translation>Horas sin red, domingo</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>The months in which the timetable holds, such as 6; 7; 8. Blank is all.</source>
      <translation>Los meses en que rige el horario, como 6; 7; 8. En blanco, todos.</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>Months of the timetable</source>
      <translation>Meses del horario</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>Another random seed gives another year. Blank takes the seed from the name.</source>
      <translation>Otra semilla aleatoria da otro año. En blanco, la semilla se toma del nombre.</translation>
    </message>
    <message>
      <location filename="../../solver/case/grid_recipes.py"/>
      <source>Random seed</source>
      <translation>Semilla aleatoria</translation>
    </message>
    <message>
      <location filename="../../solver/case/horizon.py"/>
      <source>year {years}</source>
      <translation>año {years}</translation>
    </message>
    <message>
      <location filename="../../solver/case/horizon.py"/>
      <source>years {years}</source>
      <translation>años {years}</translation>
    </message>
    <message>
      <location filename="../../solver/case/outages.py"/>
      <source>the loss of line '{name}'</source>
      <translation>la pérdida de la línea '{name}'</translation>
    </message>
    <message>
      <location filename="../../solver/case/outages.py"/>
      <source>the loss of generator '{name}'</source>
      <translation>la pérdida del generador '{name}'</translation>
    </message>
    <message>
      <location filename="../../solver/case/outages.py"/>
      <source>the loss of storage '{name}'</source>
      <translation>la pérdida del almacenamiento '{name}'</translation>
    </message>
    <message>
      <location filename="../../solver/case/outages.py"/>
      <source>the loss of market '{name}'</source>
      <translation>la pérdida del mercado '{name}'</translation>
    </message>
    <message>
      <location filename="../../solver/case/outages.py"/>
      <source>the loss of one circuit of line '{name}'</source>
      <translation>la pérdida de un circuito de la línea '{name}'</translation>
    </message>
    <message>
      <location filename="../../solver/case/problems.py"/>
      <source>item {row}</source>
      <translation>elemento {row}</translation>
    </message>
    <message>
      <location filename="../../solver/case/problems.py"/>
      <source>The name '{name}' is already in use. Choose another.</source>
      <translation>El nombre '{name}' ya está en uso. Elija otro.</translation>
    </message>
    <message>
      <location filename="../../solver/case/problems.py"/>
      <source>A name cannot be blank.</source>
      <translation>Un nombre no puede quedar en blanco.</translation>
    </message>
    <message>
      <location filename="../../solver/case/problems.py"/>
      <source>Did you mean '{match}'?</source>
      <translation>¿Quiso decir '{match}'?</translation>
    </message>
    <message>
      <location filename="../../solver/case/profiles.py"/>
      <source>In this scenario or stage, the cost of this fuel is multiplied by this factor.</source>
      <translation>En este escenario o etapa, el costo de este combustible se multiplica por este factor.</translation>
    </message>
    <message>
      <location filename="../../solver/case/profiles.py"/>
      <source>Fuel price factor: {name}</source>
      <translation>Factor de precio del combustible: {name}</translation>
    </message>
    <message>
      <location filename="../../solver/case/profiles.py"/>
      <source>Periods</source>
      <translation>Periodos</translation>
    </message>
    <message>
      <location filename="../../solver/case/profiles.py"/>
      <source>How many times a year the period occurs.</source>
      <translation>Cuántas veces al año ocurre el periodo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/profiles.py"/>
      <source>Times a year</source>
      <translation>Veces al año</translation>
    </message>
    <message>
      <location filename="../../solver/case/profiles.py"/>
      <source>Scenarios</source>
      <translation>Escenarios</translation>
    </message>
    <message>
      <location filename="../../solver/case/profiles.py"/>
      <source>The probability of this scenario. Those of all scenarios must sum to 100%.</source>
      <translation>La probabilidad de este escenario. Las de todos los escenarios deben sumar 100%.</translation>
    </message>
    <message>
      <location filename="../../solver/case/profiles.py"/>
      <source>Probability</source>
      <translation>Probabilidad</translation>
    </message>
    <message>
      <location filename="../../solver/case/profiles.py"/>
      <source>In this scenario, every demand is multiplied by this factor.</source>
      <translation>En este escenario, todas las demandas se multiplican por este factor.</translation>
    </message>
    <message>
      <location filename="../../solver/case/profiles.py"/>
      <source>Demand factor</source>
      <translation>Factor de demanda</translation>
    </message>
    <message>
      <location filename="../../solver/case/profiles.py"/>
      <source>In this scenario, the profiles of solar generators are multiplied by this factor.</source>
      <translation>En este escenario, los perfiles de los generadores solares se multiplican por este factor.</translation>
    </message>
    <message>
      <location filename="../../solver/case/profiles.py"/>
      <source>Solar factor</source>
      <translation>Factor solar</translation>
    </message>
    <message>
      <location filename="../../solver/case/profiles.py"/>
      <source>In this scenario, the profiles of wind generators are multiplied by this factor.</source>
      <translation>En este escenario, los perfiles de los generadores eólicos se multiplican por este factor.</translation>
    </message>
    <message>
      <location filename="../../solver/case/profiles.py"/>
      <source>Wind factor</source>
      <translation>Factor eólico</translation>
    </message>
    <message>
      <location filename="../../solver/case/profiles.py"/>
      <source>In this scenario, hydro profiles and inflows are multiplied by this factor.</source>
      <translation>En este escenario, los perfiles hidráulicos y las afluencias se multiplican por este factor.</translation>
    </message>
    <message>
      <location filename="../../solver/case/profiles.py"/>
      <source>Hydro factor</source>
      <translation>Factor hidráulico</translation>
    </message>
    <message>
      <location filename="../../solver/case/profiles.py"/>
      <source>In this scenario, market prices are multiplied by this factor.</source>
      <translation>En este escenario, los precios de mercado se multiplican por este factor.</translation>
    </message>
    <message>
      <location filename="../../solver/case/profiles.py"/>
      <source>Market price factor</source>
      <translation>Factor de precio de mercado</translation>
    </message>
    <message>
      <location filename="../../solver/case/profiles.py"/>
      <source>Profiles</source>
      <translation>Perfiles</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>The name of the series that is made.</source>
      <translation>El nombre de la serie que se crea.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Another random seed gives another year. Blank takes the seed from the place.</source>
      <translation>Otra semilla aleatoria da otro año. En blanco, la semilla se toma del lugar.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>How many years to make. Each of several goes to a scenario of its own.</source>
      <translation>Cuántos años crear. Si son varios, cada uno va a su propio escenario.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Years to make</source>
      <translation>Años a generar</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Height of the ground above the sea.</source>
      <translation>Altura del terreno sobre el mar.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Altitude</source>
      <translation>Altitud</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Gridwright's mark of the inputs that the series was made from. Blank accepts the series as it is.</source>
      <translation>La marca de Gridwright de los datos con que se creó la serie. En blanco, se acepta la serie tal como está.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Mark of the inputs</source>
      <translation>Marca de los datos</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Solar recipes</source>
      <translation>Recetas solares</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Mean daily insolation on a horizontal surface. Enter one value, or twelve from January.</source>
      <translation>Insolación diaria media sobre una superficie horizontal. Escriba un valor, o doce desde enero.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Daily insolation</source>
      <translation>Insolación diaria</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Insolation of the month's dullest day. Blank gives a typical value.</source>
      <translation>Insolación del día más nublado del mes. En blanco, se usa un valor típico.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Dullest day</source>
      <translation>Día más nublado</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Insolation of the month's clearest day. Blank gives a typical value.</source>
      <translation>Insolación del día más despejado del mes. En blanco, se usa un valor típico.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Clearest day</source>
      <translation>Día más despejado</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Mean daily minimum of the air temperature. Enter one value, or twelve from January.</source>
      <translation>Media de las mínimas diarias de la temperatura del aire. Escriba un valor, o doce desde enero.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Night temperature</source>
      <translation>Temperatura nocturna</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Mean daily maximum of the air temperature. Enter one value, or twelve from January.</source>
      <translation>Media de las máximas diarias de la temperatura del aire. Escriba un valor, o doce desde enero.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Day temperature</source>
      <translation>Temperatura diurna</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Share of light that the ground reflects.</source>
      <translation>Fracción de la luz que refleja el suelo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Ground reflectance</source>
      <translation>Albedo del suelo</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>A series of global horizontal irradiance in W/m², which is used instead of insolation.</source>
      <translation>Una serie de irradiancia global horizontal en W/m², que se usa en lugar de insolation.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Global irradiance (GHI)</source>
      <translation>Irradiancia global (GHI)</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>A series of direct normal irradiance in W/m².</source>
      <translation>Una serie de irradiancia directa normal en W/m².</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Direct irradiance (DNI)</source>
      <translation>Irradiancia directa (DNI)</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>A series of diffuse horizontal irradiance in W/m².</source>
      <translation>Una serie de irradiancia difusa horizontal en W/m².</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Diffuse irradiance (DHI)</source>
      <translation>Irradiancia difusa (DHI)</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>A series of air temperature in °C.</source>
      <translation>Una serie de temperatura del aire en °C.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Measured temperature</source>
      <translation>Temperatura medida</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>The modules are tilted this far from the horizontal. Blank finds the tilt that gives most energy.</source>
      <translation>Los módulos tienen esta inclinación sobre la horizontal. En blanco, se busca la que da más energía.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Tilt</source>
      <translation>Inclinación</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>The modules face this direction, measured clockwise from north. Blank faces the equator.</source>
      <translation>Los módulos miran en esta dirección, medida en sentido horario desde el norte. En blanco, miran al ecuador.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Azimuth</source>
      <translation>Acimut</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>This share of DC output is lost to soiling, wiring, mismatch and age.</source>
      <translation>Esta fracción de la producción en CC se pierde por suciedad, cableado, desajuste y envejecimiento.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Share of DC that becomes AC.</source>
      <translation>Fracción de la CC que se convierte en CA.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Inverter efficiency</source>
      <translation>Eficiencia del inversor</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>The modules' rating over the inverters'. Sizes are of the modules.</source>
      <translation>Potencia de los módulos sobre la de los inversores. Los tamaños son de los módulos.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>DC to AC ratio</source>
      <translation>Relación CC/CA</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Change in output for each °C of the cell.</source>
      <translation>Cambio de la potencia por cada °C de la celda.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Temperature coefficient</source>
      <translation>Coeficiente de temperatura</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Nominal operating cell temperature.</source>
      <translation>Temperatura nominal de operación de la celda.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Cell temperature (NOCT)</source>
      <translation>Temperatura de celda (NOCT)</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Wind recipes</source>
      <translation>Recetas eólicas</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Latitude and longitude only choose the random year, where seed is blank.</source>
      <translation>La latitud y la longitud solo eligen el año aleatorio, si seed está en blanco.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Mean wind speed. Enter one value, or twelve from January.</source>
      <translation>Velocidad media del viento. Escriba un valor, o doce desde enero.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Mean wind speed</source>
      <translation>Velocidad media del viento</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Standard deviation of the year's hourly wind speeds, instead of weibull_shape.</source>
      <translation>Desviación estándar de las velocidades horarias del viento en el año, en lugar de weibull_shape.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Standard deviation</source>
      <translation>Desviación estándar</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>The Weibull shape factor k of the year's hourly wind speeds. Blank is 2.</source>
      <translation>El factor de forma k de Weibull de las velocidades horarias del viento en el año. En blanco es 2.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Weibull shape k</source>
      <translation>Forma k de Weibull</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>The Weibull scale factor c of the wind speeds, instead of mean_speed.</source>
      <translation>El factor de escala c de Weibull de las velocidades del viento, en lugar de mean_speed.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Weibull scale c</source>
      <translation>Escala c de Weibull</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>A series of measured wind speeds in m/s, which is used instead of a synthetic year.</source>
      <translation>Una serie de velocidades del viento medidas en m/s, que se usa en lugar de un año sintético.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Measured wind speed</source>
      <translation>Velocidad medida del viento</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>The wind speeds are given at this height above the ground.</source>
      <translation>Las velocidades del viento se dan a esta altura sobre el suelo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Anemometer height</source>
      <translation>Altura del anemómetro</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>The height of the hub.</source>
      <translation>La altura del buje.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Hub height</source>
      <translation>Altura del buje</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>The power law of wind shear takes the speeds to hub_height with this exponent.</source>
      <translation>La ley potencial del perfil del viento lleva las velocidades a hub_height con este exponente.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Shear exponent</source>
      <translation>Exponente de cizalladura</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>At the windiest hour of an average day, the wind speed is above its mean by this share.</source>
      <translation>En la hora más ventosa de un día medio, la velocidad del viento supera su media en esta fracción.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Daily swing</source>
      <translation>Oscilación diaria</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>The wind of an average day is strongest at this hour.</source>
      <translation>El viento de un día medio es más fuerte a esta hora.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Windiest hour</source>
      <translation>Hora de más viento</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Correlation between the mean wind speeds of one day and the next.</source>
      <translation>Correlación entre las velocidades medias del viento de un día y del siguiente.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Day-to-day correlation</source>
      <translation>Correlación entre días</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>This generic, made-up power curve is used unless you enter your own.</source>
      <translation>Se usa esta curva de potencia genérica e inventada, salvo que escriba la suya.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Turbine</source>
      <translation>Turbina</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>For medium wind</source>
      <translation>Para viento medio</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>For low wind</source>
      <translation>Para viento bajo</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>For high wind</source>
      <translation>Para viento alto</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Small turbine</source>
      <translation>Turbina pequeña</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>For your own power curve, enter its wind speeds in rising order.</source>
      <translation>Para usar su propia curva de potencia, escriba sus velocidades de viento en orden creciente.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Power curve: speed</source>
      <translation>Curva de potencia: velocidad</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Enter the turbine's output at each of curve_speeds, in any unit. The highest is the rating.</source>
      <translation>Escriba la potencia de la turbina para cada valor de curve_speeds, en cualquier unidad. La mayor es la nominal.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Power curve: output</source>
      <translation>Curva de potencia: producción</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>This share of the turbines' output is lost to wakes, outages and wiring.</source>
      <translation>Esta fracción de la producción de las turbinas se pierde por estelas, paradas y cableado.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Demand recipes</source>
      <translation>Recetas de demanda</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>This typical, made-up daily shape is used where weekday is blank.</source>
      <translation>Se usa esta forma diaria típica e inventada si weekday está en blanco.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Typical shape</source>
      <translation>Forma típica</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Residential</source>
      <translation>Residencial</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Commercial</source>
      <translation>Comercial</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Industrial</source>
      <translation>Industrial</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Enter a weekday's demand as 24 hourly values from midnight, in any unit.</source>
      <translation>Escriba la demanda de un día laborable como 24 valores horarios desde la medianoche, en cualquier unidad.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Weekdays</source>
      <translation>Días laborables</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Enter 24 hourly values for Saturday and Sunday, in the unit of weekday. Blank repeats the weekday.</source>
      <translation>Escriba 24 valores horarios para el sábado y el domingo, en la unidad de weekday. En blanco, se repite el día laborable.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Weekends</source>
      <translation>Fines de semana</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Enter each month's mean demand, as twelve values from January, in any unit.</source>
      <translation>Escriba la demanda media de cada mes, como doce valores desde enero, en cualquier unidad.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Each day's demand varies at random, with this standard deviation.</source>
      <translation>La demanda de cada día varía al azar, con esta desviación estándar.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Day-to-day variability</source>
      <translation>Variabilidad entre días</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Each hour's demand varies at random, with this standard deviation.</source>
      <translation>La demanda de cada hora varía al azar, con esta desviación estándar.</translation>
    </message>
    <message>
      <location filename="../../solver/case/recipes.py"/>
      <source>Hour-to-hour variability</source>
      <translation>Variabilidad entre horas</translation>
    </message>
    <message>
      <location filename="../../solver/case/report_notes.py"/>
      <source>Report notes</source>
      <translation>Notas del informe</translation>
    </message>
    <message>
      <location filename="../../solver/case/report_notes.py"/>
      <source>What the note is about: title, client, periods, or series:NAME for a series' source.</source>
      <translation>De qué trata la nota: title, client, periods, o series:NOMBRE para el origen de una serie.</translation>
    </message>
    <message>
      <location filename="../../solver/case/report_notes.py"/>
      <source>Subject</source>
      <translation>Asunto</translation>
    </message>
    <message>
      <location filename="../../solver/case/report_notes.py"/>
      <source>The report quotes this text.</source>
      <translation>El informe cita este texto.</translation>
    </message>
    <message>
      <location filename="../../solver/case/report_notes.py"/>
      <source>Text</source>
      <translation>Texto</translation>
    </message>
    <message>
      <location filename="../../solver/case/report_notes.py"/>
      <source>Gridwright's mark of the values that it imported or chose. Leave it blank in a note of your own.</source>
      <translation>La marca de Gridwright de los valores que importó o eligió. Déjela en blanco en una nota propia.</translation>
    </message>
    <message>
      <location filename="../../solver/case/report_notes.py"/>
      <source>Mark of the values</source>
      <translation>Marca de los valores</translation>
    </message>
    <message>
      <location filename="../../solver/case/schema.py"/>
      <source>Yes</source>
      <translation>Sí</translation>
    </message>
    <message>
      <location filename="../../solver/case/schema.py"/>
      <source>No</source>
      <translation>No</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Settings</source>
      <translation>Ajustes</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>The workbook's format. It becomes 2 by itself when the case first needs that.</source>
      <translation>El formato del libro. Pasa a 2 por sí solo cuando el caso lo necesita.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Workbook format</source>
      <translation>Formato del libro</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>The title of the case.</source>
      <translation>El título del caso.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Title</source>
      <translation>Título</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>A note on the case and its sources, shown with it.</source>
      <translation>Una nota sobre el caso y sus fuentes, que se muestra con él.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Description</source>
      <translation>Descripción</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>The label of all money.</source>
      <translation>La etiqueta de todos los importes.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Currency</source>
      <translation>Moneda</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Which costs count: those of one year, with investment annualised; their sum over the horizon; or their present value over the lifetime, year by year and in stages.</source>
      <translation>Qué costos cuentan: los de un año, con la inversión anualizada; su suma en el horizonte; o su valor presente en el ciclo de vida, año a año y por etapas.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Costing</source>
      <translation>Costeo</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>One year, annualised</source>
      <translation>Un año, anualizado</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Sum over the horizon</source>
      <translation>Suma en el horizonte</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Lifetime (NPC)</source>
      <translation>Ciclo de vida (CPN)</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Years of demand growth, and of running cost under horizon and lifetime costing.</source>
      <translation>Años de crecimiento de la demanda, y de costos de operación con el costeo horizon o lifetime.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Horizon</source>
      <translation>Horizonte</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>The real yearly rate, without inflation, at which money is discounted.</source>
      <translation>La tasa anual real, sin inflación, a la que se descuenta el dinero.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Real discount rate</source>
      <translation>Tasa de descuento real</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>A stage's years are run in groups of this many, each at the demand of its highest year.</source>
      <translation>Los años de una etapa se operan en grupos de este tamaño, cada uno con la demanda de su año más alto.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Years in a group</source>
      <translation>Años por grupo</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>How the unused life of a purchase is credited: in proportion, as the annuities left, or not at all.</source>
      <translation>Cómo se abona la vida útil no usada de una compra: en proporción, como las anualidades restantes, o nada.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Salvage</source>
      <translation>Valor residual</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Linear</source>
      <translation>Lineal</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Annuities left</source>
      <translation>Anualidades restantes</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>No salvage</source>
      <translation>Sin valor residual</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>The years that get hourly sheets, such as 2030, 2035. Blank takes each stage's first, and the last.</source>
      <translation>Los años que tienen hojas horarias, como 2030, 2035. En blanco se toman el primero de cada etapa y el último.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Years of the hourly sheets</source>
      <translation>Años de las hojas horarias</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>A linear power flow makes AC lines obey Kirchhoff's law. With line limits only, the plan routes power freely. AC adds voltages, reactive power and losses.</source>
      <translation>Con el flujo de potencia lineal, las líneas de CA obedecen la ley de Kirchhoff. Con solo límites de línea, el plan reparte la potencia libremente. CA agrega tensiones, potencia reactiva y pérdidas.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Network model</source>
      <translation>Modelo de red</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Linear power flow</source>
      <translation>Flujo de potencia lineal</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Line limits only</source>
      <translation>Solo límites de línea</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>AC, with voltages</source>
      <translation>CA, con tensiones</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>The base of per-unit values.</source>
      <translation>La base de los valores por unidad.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Base power</source>
      <translation>Potencia base</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>A longer candidate line is not built.</source>
      <translation>Una línea candidata más larga no se construye.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Longest new line</source>
      <translation>Línea nueva más larga</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Length of a step, where Profiles gives no hours. Blank takes it from the timestamps.</source>
      <translation>Duración de un paso, donde Perfiles no indica horas. En blanco, se toma de las marcas de tiempo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Time step</source>
      <translation>Paso de tiempo</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>The standard time of the steps, ahead of UTC. Imported and made series are put in it.</source>
      <translation>La hora estándar de los pasos, en adelanto a UTC. Las series importadas y creadas se llevan a ella.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Time zone, from UTC</source>
      <translation>Zona horaria, desde UTC</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Price of emissions.</source>
      <translation>Precio de las emisiones.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>CO2 price</source>
      <translation>Precio del CO2</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Cap on expected yearly emissions.</source>
      <translation>Límite de las emisiones anuales esperadas.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Yearly CO2 cap</source>
      <translation>Límite anual de CO2</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Least renewable share of demand.</source>
      <translation>Fracción renovable mínima de la demanda.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Minimum renewable share</source>
      <translation>Fracción renovable mínima</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Largest share of a year's demand that may be expected to go unserved.</source>
      <translation>Mayor fracción de la demanda de un año que, en valor esperado, puede quedar sin suministrar.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Maximum unserved share</source>
      <translation>Fracción no suministrada máxima</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Cap on overnight investment; under lifetime costing, on that of each stage.</source>
      <translation>Tope de la inversión; con el costeo lifetime, de la de cada etapa.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Budget</source>
      <translation>Presupuesto</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Commits each generator that has a unit_mw, in fractions of units or whole ones.</source>
      <translation>Compromete cada generador que tiene unit_mw, en fracciones de unidad o en unidades enteras.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Unit commitment</source>
      <translation>Compromiso de unidades</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Off</source>
      <translation>Desactivado</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Fractions of units</source>
      <translation>Fracciones de unidades</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Whole units</source>
      <translation>Unidades enteras</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Upward reserve must be at least this in every step, to cover the loss of the largest unit.</source>
      <translation>La reserva de subida debe ser al menos esta en cada paso, para cubrir la pérdida de la unidad mayor.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Reserve for the largest unit</source>
      <translation>Reserva por la mayor unidad</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>This share of demand is held as reserve, both upward and downward.</source>
      <translation>Esta fracción de la demanda se mantiene como reserva, de subida y de bajada.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Reserve on demand</source>
      <translation>Reserva sobre la demanda</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Downward reserve, as a share of demand. Blank is reserve_demand_share.</source>
      <translation>Reserva de bajada, como fracción de la demanda. En blanco es reserve_demand_share.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Downward reserve on demand</source>
      <translation>Reserva de bajada sobre la demanda</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>This share of solar and wind output is held as further upward reserve.</source>
      <translation>Esta fracción de la producción solar y eólica se mantiene como reserva de subida adicional.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Reserve on solar and wind</source>
      <translation>Reserva sobre solar y eólica</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>The plan must survive each single outage (N-1): as it is run under preventive, or after a redispatch under corrective.</source>
      <translation>El plan debe soportar cada contingencia simple (N-1): tal como opera con preventive, o tras un redespacho con corrective.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>N-1 security</source>
      <translation>Seguridad N-1</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>No outages</source>
      <translation>Sin contingencias</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Preventive</source>
      <translation>Preventiva</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Corrective</source>
      <translation>Correctiva</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Multiplies each AC line's rating after an outage, as in 1.2. A line's own value comes first.</source>
      <translation>Multiplica la capacidad de cada línea de CA tras una contingencia, por ejemplo por 1,2. Prevalece el valor propio de la línea.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>CVaR is the mean cost of the costliest 1 - cvar_alpha of probability.</source>
      <translation>El CVaR es el costo medio del 1 - cvar_alpha de probabilidad más costoso.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>CVaR confidence level</source>
      <translation>Nivel de confianza del CVaR</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Weight of CVaR in the objective.</source>
      <translation>Peso del CVaR en el objetivo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Weight on risk</source>
      <translation>Peso del riesgo</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Cap on CVaR.</source>
      <translation>Límite del CVaR.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>CVaR limit</source>
      <translation>Límite del CVaR</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Cost of missing reactive power. Blank allows none.</source>
      <translation>Costo de la potencia reactiva faltante. En blanco, no puede faltar.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Cost of reactive shortfall</source>
      <translation>Costo del déficit de reactiva</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>The solver that searches for the plan.</source>
      <translation>El solucionador que busca el plan.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Solver</source>
      <translation>Solucionador</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>SCIP</source>
      <translation>SCIP</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>CBC</source>
      <translation>CBC</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>HiGHS</source>
      <translation>HiGHS</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Whether the plan is sought in one problem, or by Benders decomposition.</source>
      <translation>Si el plan se busca en un solo problema o por descomposición de Benders.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Direct</source>
      <translation>Directo</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Decomposed (Benders)</source>
      <translation>Benders</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Stop when the plan is proven to be this close to the least cost.</source>
      <translation>Parar cuando se demuestre que el plan está así de cerca del costo mínimo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Optimality gap</source>
      <translation>Brecha de optimalidad</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Stop after this long and keep the best plan.</source>
      <translation>Parar tras este tiempo y conservar el mejor plan.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Time limit</source>
      <translation>Tiempo límite</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>The unit in which power, energy and their prices are shown. It changes no answer.</source>
      <translation>La unidad en que se muestran la potencia, la energía y sus precios. No cambia ningún resultado.</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>Units shown</source>
      <translation>Unidades mostradas</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>MW and MWh</source>
      <translation>MW y MWh</translation>
    </message>
    <message>
      <location filename="../../solver/case/settings.py"/>
      <source>kW and kWh</source>
      <translation>kW y kWh</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>Size that is already there, at no cost.</source>
      <translation>Tamaño que ya existe, sin costo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>Existing size</source>
      <translation>Tamaño existente</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>Build one of these sizes or nothing, as in 2; 3; 4.5.</source>
      <translation>Construir uno de estos tamaños o nada, como en 2; 3; 5.</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>Sizes to choose from</source>
      <translation>Tamaños a elegir</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>Build whole multiples of this, up to the most new size.</source>
      <translation>Construir múltiplos enteros de este valor, hasta el tamaño nuevo máximo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>Module size</source>
      <translation>Tamaño del módulo</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>The most that may be added. Alone, it allows any size up to it.</source>
      <translation>Lo máximo que se puede agregar. Por sí solo, permite cualquier tamaño hasta ese valor.</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>Largest new size</source>
      <translation>Tamaño nuevo máximo</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>Pins the new size to this value. 0 forbids building.</source>
      <translation>Fija el tamaño nuevo en este valor. 0 prohíbe construir.</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>Pinned new size</source>
      <translation>Tamaño nuevo fijado</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>Investment for each unit of size added.</source>
      <translation>Inversión por cada unidad de tamaño agregada.</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>Capital cost</source>
      <translation>Inversión unitaria</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>Investment paid once if anything is added; for a line in modules, once per module.</source>
      <translation>Inversión que se paga una vez si se agrega algo; en una línea por módulos, una vez por módulo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>Fixed capital cost</source>
      <translation>Inversión fija</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>Life of what is added. It is annualised over this, or bought again.</source>
      <translation>Vida útil de lo que se añade. Se anualiza en ese plazo, o se compra de nuevo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>Lifetime</source>
      <translation>Vida útil</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>Yearly operation and maintenance, as a share of capex.</source>
      <translation>Operación y mantenimiento anuales, como fracción de la inversión.</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>Yearly O&amp;M, of capital cost</source>
      <translation>O&amp;M anual, sobre la inversión</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>Yearly cost of each unit of size in service, old and new.</source>
      <translation>Costo anual de cada unidad de tamaño en servicio, existente o nueva.</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>Fixed O&amp;M</source>
      <translation>O&amp;M fijo</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>It may be built in the base case too, against which finance is measured.</source>
      <translation>También se puede construir en el caso base, frente al que se miden las finanzas.</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>Also in the base case</source>
      <translation>También en el caso base</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>The name of another candidate, or of a bus with a substation, without which this one is not built.</source>
      <translation>El nombre de otro candidato, o de un nodo con subestación, sin el cual este no se construye.</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>Only built with</source>
      <translation>Solo se construye con</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>No stage before this year builds it.</source>
      <translation>Ninguna etapa anterior a este año lo construye.</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>Earliest year</source>
      <translation>Primer año posible</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>The year of the stage that builds a pinned size. Blank is the first.</source>
      <translation>El año de la etapa que construye un tamaño fijado. En blanco es la primera.</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>Year of the pinned size</source>
      <translation>Año del tamaño fijado</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>What exists today is gone from this year on.</source>
      <translation>Lo que existe hoy deja de estar a partir de este año.</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>Retirement year</source>
      <translation>Año de retiro</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>What is built is bought again when its life ends. If not, it leaves, and a later stage may build again.</source>
      <translation>Lo construido se vuelve a comprar al acabar su vida útil. Si no, sale de servicio y una etapa posterior puede volver a construir.</translation>
    </message>
    <message>
      <location filename="../../solver/case/sizing.py"/>
      <source>Renewed at end of life</source>
      <translation>Se repone al final de su vida</translation>
    </message>
    <message>
      <location filename="../../solver/case/stages.py"/>
      <source>Multiplies all the capex of the asset of this name, or else of this technology.</source>
      <translation>Multiplica toda la inversión del activo con este nombre o, si no, de esta tecnología.</translation>
    </message>
    <message>
      <location filename="../../solver/case/stages.py"/>
      <source>Capital cost factor: {name}</source>
      <translation>Factor de inversión: {name}</translation>
    </message>
    <message>
      <location filename="../../solver/case/stages.py"/>
      <source>Pins the size that this stage adds to this asset. Blank lets the plan choose.</source>
      <translation>Fija el tamaño que esta etapa añade a este activo. En blanco lo elige el plan.</translation>
    </message>
    <message>
      <location filename="../../solver/case/stages.py"/>
      <source>Pinned size: {name}</source>
      <translation>Tamaño fijado: {name}</translation>
    </message>
    <message>
      <location filename="../../solver/case/stages.py"/>
      <source>Pins the rating that this stage adds to this store, where its discharge_rate is blank.</source>
      <translation>Fija la potencia que esta etapa añade a este almacenamiento, si su discharge_rate está en blanco.</translation>
    </message>
    <message>
      <location filename="../../solver/case/stages.py"/>
      <source>Pinned power: {name}</source>
      <translation>Potencia fijada: {name}</translation>
    </message>
    <message>
      <location filename="../../solver/case/stages.py"/>
      <source>Stages</source>
      <translation>Etapas</translation>
    </message>
    <message>
      <location filename="../../solver/case/stages.py"/>
      <source>The year in which the stage begins, such as 2030. The first row starts the horizon.</source>
      <translation>El año en que empieza la etapa, como 2030. La primera fila inicia el horizonte.</translation>
    </message>
    <message>
      <location filename="../../solver/case/stages.py"/>
      <source>Year</source>
      <translation>Año</translation>
    </message>
    <message>
      <location filename="../../solver/case/stages.py"/>
      <source>Whether anything may be built at the stage's start.</source>
      <translation>Si se puede construir algo al inicio de la etapa.</translation>
    </message>
    <message>
      <location filename="../../solver/case/stages.py"/>
      <source>May build</source>
      <translation>Se puede construir</translation>
    </message>
    <message>
      <location filename="../../solver/case/stages.py"/>
      <source>Price of emissions. Blank takes the setting.</source>
      <translation>Precio de las emisiones. En blanco se toma el ajuste.</translation>
    </message>
    <message>
      <location filename="../../solver/case/stages.py"/>
      <source>Cap on each year's expected emissions. Blank takes the setting.</source>
      <translation>Tope de las emisiones esperadas de cada año. En blanco se toma el ajuste.</translation>
    </message>
    <message>
      <location filename="../../solver/case/stages.py"/>
      <source>Least renewable share of each year's demand. Blank takes the setting.</source>
      <translation>Menor fracción renovable de la demanda de cada año. En blanco se toma el ajuste.</translation>
    </message>
    <message>
      <location filename="../../solver/case/stages.py"/>
      <source>Largest unserved share of each year's demand. Blank takes the setting.</source>
      <translation>Mayor fracción no suministrada de la demanda de cada año. En blanco se toma el ajuste.</translation>
    </message>
    <message>
      <location filename="../../solver/case/stages.py"/>
      <source>Cap on the stage's new purchases, without renewals. Blank takes the setting.</source>
      <translation>Tope de las compras nuevas de la etapa, sin reposiciones. En blanco se toma el ajuste.</translation>
    </message>
    <message>
      <location filename="../../solver/case/stages.py"/>
      <source>Multiplies every demand, on top of its growth.</source>
      <translation>Multiplica cada demanda, además de su crecimiento.</translation>
    </message>
    <message>
      <location filename="../../solver/case/stages.py"/>
      <source>Multiplies the profiles of solar generators.</source>
      <translation>Multiplica los perfiles de los generadores solares.</translation>
    </message>
    <message>
      <location filename="../../solver/case/stages.py"/>
      <source>Multiplies the profiles of wind generators.</source>
      <translation>Multiplica los perfiles de los generadores eólicos.</translation>
    </message>
    <message>
      <location filename="../../solver/case/stages.py"/>
      <source>Multiplies the profiles of hydro generators, and inflows.</source>
      <translation>Multiplica los perfiles de los generadores hidráulicos y las afluencias.</translation>
    </message>
    <message>
      <location filename="../../solver/case/stages.py"/>
      <source>Multiplies market prices.</source>
      <translation>Multiplica los precios de los mercados.</translation>
    </message>
    <message>
      <location filename="../../solver/case/studies.py"/>
      <source>Study list</source>
      <translation>Lista de estudios</translation>
    </message>
    <message>
      <location filename="../../solver/case/studies.py"/>
      <source>The kind of study decides which solves are compared. A comparison and alternatives need format 2.</source>
      <translation>El tipo de estudio decide qué resoluciones se comparan. Una comparación y las alternativas necesitan el formato 2.</translation>
    </message>
    <message>
      <location filename="../../solver/case/studies.py"/>
      <source>Sweep</source>
      <translation>Barrido</translation>
    </message>
    <message>
      <location filename="../../solver/case/studies.py"/>
      <source>Tornado</source>
      <translation>Tornado</translation>
    </message>
    <message>
      <location filename="../../solver/case/studies.py"/>
      <source>Variants</source>
      <translation>Variantes</translation>
    </message>
    <message>
      <location filename="../../solver/case/studies.py"/>
      <source>The value of storage</source>
      <translation>El valor del almacenamiento</translation>
    </message>
    <message>
      <location filename="../../solver/case/studies.py"/>
      <source>The value of planning for uncertainty</source>
      <translation>El valor de planificar con incertidumbre</translation>
    </message>
    <message>
      <location filename="../../solver/case/studies.py"/>
      <source>Expected cost against CVaR</source>
      <translation>Costo esperado frente a CVaR</translation>
    </message>
    <message>
      <location filename="../../solver/case/studies.py"/>
      <source>Cost against CO2</source>
      <translation>Costo frente a CO2</translation>
    </message>
    <message>
      <location filename="../../solver/case/studies.py"/>
      <source>A pinned plan</source>
      <translation>Un plan fijado</translation>
    </message>
    <message>
      <location filename="../../solver/case/studies.py"/>
      <source>Comparison</source>
      <translation>Comparación</translation>
    </message>
    <message>
      <location filename="../../solver/case/studies.py"/>
      <source>Alternatives</source>
      <translation>Alternativas</translation>
    </message>
    <message>
      <location filename="../../solver/case/studies.py"/>
      <source>What changes, with | between axes or variants, as in budget = 1e6; 2e6 | Storage.capex_per_mwh *= 0.5; 1.</source>
      <translation>Lo que cambia, con | entre ejes o variantes, como en budget = 1e6; 2e6 | Storage.capex_per_mwh *= 0.5; 1.</translation>
    </message>
    <message>
      <location filename="../../solver/case/studies.py"/>
      <source>What changes</source>
      <translation>Qué cambia</translation>
    </message>
    <message>
      <location filename="../../solver/case/studies.py"/>
      <source>For a replay: the pinned sizes, in JSON. Blank is the case's best plan.</source>
      <translation>Para reejecutar un plan: los tamaños fijados, en JSON. En blanco, el mejor plan del caso.</translation>
    </message>
    <message>
      <location filename="../../solver/case/studies.py"/>
      <source>Pinned plan</source>
      <translation>Plan fijado</translation>
    </message>
    <message>
      <location filename="../../solver/case/tariffs.py"/>
      <source>Fuels</source>
      <translation>Combustibles</translation>
    </message>
    <message>
      <location filename="../../solver/case/tariffs.py"/>
      <source>The unit in which the fuel is bought, such as l, kg or m3.</source>
      <translation>La unidad en que se compra el combustible, como l, kg o m3.</translation>
    </message>
    <message>
      <location filename="../../solver/case/tariffs.py"/>
      <source>Unit</source>
      <translation>Unidad</translation>
    </message>
    <message>
      <location filename="../../solver/case/tariffs.py"/>
      <source>The price of one unit, delivered.</source>
      <translation>El precio de una unidad, puesta en el sitio.</translation>
    </message>
    <message>
      <location filename="../../solver/case/tariffs.py"/>
      <source>Price</source>
      <translation>Precio</translation>
    </message>
    <message>
      <location filename="../../solver/case/tariffs.py"/>
      <source>Emissions of burning one unit.</source>
      <translation>Emisiones de quemar una unidad.</translation>
    </message>
    <message>
      <location filename="../../solver/case/tariffs.py"/>
      <source>The heat in one unit. It changes no plan, and is only used to check efficiencies.</source>
      <translation>El calor que contiene una unidad. No cambia ningún plan, y solo sirve para comprobar las eficiencias.</translation>
    </message>
    <message>
      <location filename="../../solver/case/tariffs.py"/>
      <source>Heating value</source>
      <translation>Poder calorífico</translation>
    </message>
    <message>
      <location filename="../../solver/case/tariffs.py"/>
      <source>Demand charges</source>
      <translation>Cargos por demanda</translation>
    </message>
    <message>
      <location filename="../../solver/case/tariffs.py"/>
      <source>The market whose purchases are charged.</source>
      <translation>El mercado a cuyas compras se aplica el cargo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/tariffs.py"/>
      <source>Paid each month on the highest power that was bought in it.</source>
      <translation>Se paga cada mes sobre la mayor potencia comprada en él.</translation>
    </message>
    <message>
      <location filename="../../solver/case/tariffs.py"/>
      <source>Only the steps in which this series is above 0 count. Blank counts every step.</source>
      <translation>Solo cuentan los pasos en que esta serie es mayor que 0. En blanco cuentan todos.</translation>
    </message>
    <message>
      <location filename="../../solver/case/tariffs.py"/>
      <source>Series of the hours that count</source>
      <translation>Serie de las horas que cuentan</translation>
    </message>
    <message>
      <location filename="../../solver/case/timeline.py"/>
      <source>Step {step}</source>
      <translation>Paso {step}</translation>
    </message>
    <message>
      <location filename="../../solver/case/timeline.py"/>
      <source>{period}, step {step}</source>
      <translation>{period}, paso {step}</translation>
    </message>
    <message>
      <location filename="../../solver/case/timeline.py"/>
      <source>{step} of period '{period}'</source>
      <translation>{step} del periodo '{period}'</translation>
    </message>
    <message>
      <location filename="../../solver/case/timeline.py"/>
      <source>{step} in scenario '{scenario}'</source>
      <translation>{step} en el escenario '{scenario}'</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/ac.py"/>
      <source>The {name} of {item} is {value:g}, which is not in per unit.</source>
      <translation>El valor de {name} de {item} es {value:g}, que no está en por unidad.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/ac.py"/>
      <source>Enter a share of the nominal voltage, as 0.95.</source>
      <translation>Ingrese una fracción de la tensión nominal, como 0.95.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/ac.py"/>
      <source>The v_min_pu of {item} is above its v_max_pu.</source>
      <translation>El v_min_pu de {item} es mayor que su v_max_pu.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/ac.py"/>
      <source>Correct one.</source>
      <translation>Corrija uno.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/ac.py"/>
      <source>The v_set_pu of {item} is outside its limits of {v_min_pu:g} to {v_max_pu:g}.</source>
      <translation>El v_set_pu de {item} está fuera de sus límites de {v_min_pu:g} a {v_max_pu:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/ac.py"/>
      <source>Change it, or widen the limits.</source>
      <translation>Cámbielo, o amplíe los límites.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/ac.py"/>
      <source>The q_min_mvar of {item} is above its q_max_mvar.</source>
      <translation>El q_min_mvar de {item} es mayor que su q_max_mvar.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/ac.py"/>
      <source>Correct one. Absorbing is negative.</source>
      <translation>Corrija uno. La absorción es negativa.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/ac.py"/>
      <source>{item} has a resistance per km, which needs its length_km and one kv at its buses.</source>
      <translation>{item} tiene una resistencia por km, que requiere su length_km y un mismo kv en sus nodos.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/ac.py"/>
      <source>Enter those, or r_pu instead.</source>
      <translation>Ingréselos, o use r_pu.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/ac.py"/>
      <source>{who} has no resistance, nor have {others} more. It is taken to lose no energy.</source>
      <translation>{who} no tiene resistencia, ni tampoco {others} más. Se supone que no pierde energía.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/ac.py"/>
      <source>{who} has no resistance. It is taken to lose no energy.</source>
      <translation>{who} no tiene resistencia. Se supone que no pierde energía.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/ac.py"/>
      <source>Enter r_pu or r_ohm_per_km; 0 if that is meant.</source>
      <translation>Ingrese r_pu o r_ohm_per_km; 0 si esa es la intención.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/ac.py"/>
      <source>No bus of the network of '{bus}' has a set voltage, so the plan chooses it.</source>
      <translation>Ningún nodo de la red de '{bus}' tiene tensión de consigna, así que la elige el plan.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/ac.py"/>
      <source>Enter v_set_pu at the bus of its grid connection or its main plant.</source>
      <translation>Ingrese v_set_pu en el nodo de su conexión a la red o de su planta principal.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>{item} is {technology} with no profile, so it can run at full output all year.</source>
      <translation>{item} es de tipo {technology} y no tiene perfil, así que puede operar a plena potencia todo el año.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>Name a column of the Profiles sheet.</source>
      <translation>Indique una columna de la hoja Perfiles (Profiles).</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>The unit_min_mw of {item} is above its unit_mw of {unit_mw:g}.</source>
      <translation>El unit_min_mw de {item} es mayor que su unit_mw de {unit_mw:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>Enter the lowest output of one unit.</source>
      <translation>Ingrese la potencia mínima de una unidad.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>{who} can never run: it is smaller than one unit.</source>
      <translation>{who} nunca puede operar: es menor que una unidad.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>Lower unit_mw.</source>
      <translation>Reduzca unit_mw.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>Bus '{bus}' has a sized substation, and another thing that can be built has its name.</source>
      <translation>El nodo '{bus}' tiene una subestación que se dimensiona, y otro elemento construible lleva su nombre.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>Rename one of the two.</source>
      <translation>Cambie el nombre de uno de los dos.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>The substation at bus '{bus}' has no lifetime_years, so its capex cannot be annualised.</source>
      <translation>La subestación del nodo '{bus}' no tiene lifetime_years, así que su inversión no se puede anualizar.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>Enter its life in years, or set costing to horizon.</source>
      <translation>Ingrese su vida útil en años, o ponga costing en horizon.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>The substation at bus '{bus}'</source>
      <translation>La subestación del nodo '{bus}'</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>{who} starts at {initial_soc:g}, below its min_soc of {min_soc:g}.</source>
      <translation>{who} empieza en {initial_soc:g}, por debajo de su min_soc de {min_soc:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>Raise initial_soc, or leave it blank to let the plan choose.</source>
      <translation>Aumente initial_soc, o déjelo en blanco para que lo elija el plan.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>The max_power_mw of {item} is below its existing_mw of {existing_mw:g}.</source>
      <translation>El max_power_mw de {item} es menor que su existing_mw de {existing_mw:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>Enter the highest rating, old and new together.</source>
      <translation>Ingrese la potencia máxima, entre existente y nueva.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>{who} has an inflow that grows with its rating, and no limit on that rating.</source>
      <translation>{who} tiene una afluencia que crece con su potencia, y esa potencia no tiene límite.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>Enter max_power_mw or discharge_rate.</source>
      <translation>Ingrese max_power_mw o discharge_rate.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>{who} has no power rating, so it cannot discharge.</source>
      <translation>{who} no tiene potencia nominal, así que no puede descargar.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>Enter discharge_rate or existing_mw.</source>
      <translation>Ingrese discharge_rate o existing_mw.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>{who} can never discharge: its min_power_mw is above its highest rating of {most:g}.</source>
      <translation>{who} nunca puede descargar: su min_power_mw supera su potencia máxima de {most:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>Lower min_power_mw.</source>
      <translation>Reduzca min_power_mw.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>{who} has lifetime_cycles, but no lifetime_years to spread them over.</source>
      <translation>{who} tiene lifetime_cycles, pero no un lifetime_years entre cuyos años repartirlos.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>Enter its life in years, or clear lifetime_cycles.</source>
      <translation>Ingrese su vida útil en años, o borre lifetime_cycles.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>{who} may do less than one full cycle a year.</source>
      <translation>{who} puede hacer menos de un ciclo completo al año.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>Enter the cycles of its whole life, such as 5000. Blank is no limit.</source>
      <translation>Ingrese los ciclos de toda su vida útil, como 5000. En blanco no hay límite.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>each day of each period has only one step</source>
      <translation>cada día de cada periodo tiene un solo paso</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>Give each period the steps of a whole day, or clear it.</source>
      <translation>Dé a cada periodo los pasos de un día entero, o borre este valor.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>no step may be raised above peak_mw, and every step is there already</source>
      <translation>ningún paso puede superar peak_mw, y todos están ya en ese valor</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>Enter the most that it can draw as peak_mw, and give it a profile below 1.</source>
      <translation>Ingrese como peak_mw lo máximo que puede consumir, y asígnele un perfil menor que 1.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>None of {item} can move, because {why}.</source>
      <translation>No se puede desplazar nada de {item}, porque {why}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>No generator or market can reach {item} at bus '{bus}'.</source>
      <translation>Ningún generador ni mercado llega a {item} en el nodo '{bus}'.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>Add a line to that bus, or a generator at it.</source>
      <translation>Agregue una línea hasta ese nodo, o un generador en él.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>Bus '{bus}' and {count} more form an island with no supply.</source>
      <translation>El nodo '{bus}' y {count} más forman una isla sin suministro.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/assets.py"/>
      <source>Add a generator or a market there, or a line to the rest of the network.</source>
      <translation>Agregue allí un generador o un mercado, o una línea al resto de la red.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/dates.py"/>
      <source>Lower year_step, or add a stage in {year} with build set to no.</source>
      <translation>Reduzca year_step, o agregue una etapa en {year} con build en no.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/dates.py"/>
      <source>The {column} of {item} is {year:g}, but the horizon's years are numbered {first} to {last}.</source>
      <translation>El valor de {column} de {item} es {year:g}, pero los años del horizonte se numeran de {first} a {last}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/dates.py"/>
      <source>Count it from the start, or give Stages calendar years.</source>
      <translation>Cuéntelo desde el inicio, o use años calendario en Etapas.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/dates.py"/>
      <source>For {count:g} years from the start, enter {year:g}.</source>
      <translation>Para {count:g} años desde el inicio, ingrese {year:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/dates.py"/>
      <source>{item} can never be built: its earliest_year is after {last:g}, the last stage that builds.</source>
      <translation>{item} no se puede construir nunca: su earliest_year es posterior a {last:g}, la última etapa que construye.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/dates.py"/>
      <source>Let a stage build in {year:g} or later, or lower earliest_year.</source>
      <translation>Permita construir en una etapa de {year:g} o posterior, o reduzca earliest_year.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/dates.py"/>
      <source>What exists of {item} never serves: it is gone from {year:g} on.</source>
      <translation>Lo que existe de {item} nunca opera: está retirado desde {year:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/dates.py"/>
      <source>Enter the first year in which it no longer serves, after {first}.</source>
      <translation>Ingrese el primer año en que ya no opera, posterior a {first}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/dates.py"/>
      <source>{item} is to be gone from {year:g} on, but serves to the end of {last}, since those years are run as one group.</source>
      <translation>{item} debería retirarse en {year:g}, pero opera hasta el final de {last}, porque esos años se simulan como un solo grupo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/dates.py"/>
      <source>What {built} builds of {item} wears out within a group of years. So it is renewed after all, and serves to the end of {last}.</source>
      <translation>Lo que se construye de {item} en {built} agota su vida útil dentro de un grupo de años. Por eso se repone de todos modos, y opera hasta el final de {last}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/dates.py"/>
      <source>What {built} builds of {item} is gone from {gone} on, when no stage can replace it. The plan must buy early or go without, so it may cost too much.</source>
      <translation>Lo que {built} construye de {item} falta desde {gone}, cuando ninguna etapa puede reponerlo. El plan debe comprar antes o prescindir de ello, así que puede costar de más.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/dates.py"/>
      <source>Set renew to yes, or add a stage in {year}.</source>
      <translation>Ponga renew en yes, o agregue una etapa en {year}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/dates.py"/>
      <source>that is before its earliest_year</source>
      <translation>eso es anterior a su earliest_year</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/dates.py"/>
      <source>that stage builds nothing else</source>
      <translation>esa etapa no construye nada más</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/dates.py"/>
      <source>Move the pin to another stage if this is not meant.</source>
      <translation>Si no es lo que busca, pase el tamaño fijado a otra etapa.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/dates.py"/>
      <source>If it is to come later, enter the year of that stage as build_year.</source>
      <translation>Si debe entrar más tarde, ingrese el año de esa etapa en build_year.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/dates.py"/>
      <source>{item} is built in {year} as pinned, although {why}.</source>
      <translation>{item} se construye en {year} tal como se fijó, aunque {why}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/dates.py"/>
      <source>The substation at bus '{bus}' cannot be built in {year}, so the lines that exist there carry nothing until it is.</source>
      <translation>La subestación del nodo '{bus}' no se puede construir en {year}, así que las líneas que existen allí no transportan nada hasta que se construya.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/dates.py"/>
      <source>Let the first stage build it, or clear substation_capex_per_mw if it is there already.</source>
      <translation>Permita que la primera etapa la construya, o borre substation_capex_per_mw si ya existe.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>unit_commitment is off</source>
      <translation>unit_commitment está en off</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>no reserve is required</source>
      <translation>no se exige reserva</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>network is not ac</source>
      <translation>network no es ac</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>costing is not lifetime</source>
      <translation>costing no es lifetime</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>The plan is made without it. Clear it to remove this warning.</source>
      <translation>El plan se hace sin ese valor. Bórrelo para quitar esta advertencia.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>The plan is made without it, but a check by a full power flow may use it.</source>
      <translation>El plan se hace sin ese valor, pero una verificación con flujo de potencia completo puede usarlo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>The plan is made without it. Set costing to lifetime to use it.</source>
      <translation>El plan se hace sin ese valor. Para usarlo, ponga costing en lifetime.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>{names} and {count} more</source>
      <translation>{names} y {count} más</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>The {field} of {who} is unused, because {why}.</source>
      <translation>El valor de {field} de {who} no se usa, porque {why}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>The setting {name} is unused, because {why}.</source>
      <translation>El ajuste {name} no se usa, porque {why}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>The stages are unused, with all their limits and factors, because {why}.</source>
      <translation>Las etapas no se usan, ni sus límites y factores, porque {why}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>Set costing to lifetime to build in stages.</source>
      <translation>Para construir por etapas, ponga costing en lifetime.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>Capacitors are neither built nor costed, because {why}.</source>
      <translation>Los capacitores no se construyen ni se costean, porque {why}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>The plan is made without them.</source>
      <translation>El plan se hace sin ellos.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>Kirchhoff's law alone sets the flow of an AC line</source>
      <translation>solo la ley de Kirchhoff determina el flujo de una línea de CA</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>network is transport</source>
      <translation>network es transport</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>a DC link has no reactance</source>
      <translation>un enlace de CC no tiene reactancia</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>x_pu is given too</source>
      <translation>también se indica x_pu</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>discharge_rate sets the rating</source>
      <translation>discharge_rate determina la potencia</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>only a candidate has its rating sized</source>
      <translation>solo se dimensiona la potencia de un candidato</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>price_profile is given too</source>
      <translation>también se indica price_profile</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>The plan is made without discount_rate, because horizon costing is undiscounted.</source>
      <translation>El plan se hace sin discount_rate, porque el costeo por horizonte no descuenta.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>Set costing to annualised or lifetime to use it.</source>
      <translation>Para usarla, ponga costing en annualised o lifetime.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>it has no unit_mw</source>
      <translation>no tiene unit_mw</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>The setting unit_commitment is unused, because no generator has a unit_mw.</source>
      <translation>El ajuste unit_commitment no se usa, porque ningún generador tiene unit_mw.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>Enter the size of one unit.</source>
      <translation>Ingrese el tamaño de una unidad.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>it holds no reserve</source>
      <translation>no mantiene reserva</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>Set holds_reserve to yes if it can hold some.</source>
      <translation>Ponga holds_reserve en yes si puede mantenerla.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>The setting cvar_weight changes nothing, because there is only one scenario.</source>
      <translation>El ajuste cvar_weight no cambia nada, porque hay un solo escenario.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>Add scenarios, or clear it.</source>
      <translation>Agregue escenarios, o bórrelo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>horizon_years is 0</source>
      <translation>horizon_years es 0</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>it applies only to what may be built</source>
      <translation>solo se aplica a lo que se puede construir</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>What exists is in the base case anyway. Mark a candidate instead.</source>
      <translation>Lo que existe ya está en el caso base. Marque un candidato en su lugar.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>it has no sized substation</source>
      <translation>no tiene una subestación por dimensionar</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>What exists serves from the start. For what comes later, pin its size and enter build_year.</source>
      <translation>Lo que existe opera desde el inicio. Para lo que entra después, fije su tamaño e ingrese build_year.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>To end what exists, enter retire_year.</source>
      <translation>Para retirar lo que existe, ingrese retire_year.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>it applies only to what exists today</source>
      <translation>solo se aplica a lo que existe hoy</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>To let what is built leave at the end of its life, set renew to no.</source>
      <translation>Para que lo construido salga al final de su vida útil, ponga renew en no.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>committed units do not degrade</source>
      <translation>las unidades sujetas a compromiso no se degradan</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>its max_sell_mw is 0</source>
      <translation>su max_sell_mw es 0</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>Enter the most that can be sold as max_sell_mw.</source>
      <translation>Ingrese como max_sell_mw lo máximo que se puede vender.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>only purchases emit, and its max_buy_mw is 0</source>
      <translation>solo las compras emiten, y su max_buy_mw es 0</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>a demand with no unserved_cost must be served in full</source>
      <translation>una demanda sin unserved_cost debe suministrarse por completo</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/features.py"/>
      <source>To allow a shortfall up to that share, enter an unserved_cost in Demands.</source>
      <translation>Para permitir un déficit de hasta esa fracción, ingrese un unserved_cost en Demandas.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>The case has no bus.</source>
      <translation>El caso no tiene ningún nodo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>Add a row with a name to the Buses sheet.</source>
      <translation>Agregue una fila con un nombre a la hoja Nodos (Buses).</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>at least {limit:g}</source>
      <translation>mayor o igual que {limit:g}</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>above {limit:g}</source>
      <translation>mayor que {limit:g}</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>at most {limit:g}</source>
      <translation>menor o igual que {limit:g}</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>below {limit:g}</source>
      <translation>menor que {limit:g}</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>{first} and {second}</source>
      <translation>{first} y {second}</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>setting {name}</source>
      <translation>el ajuste {name}</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>{column} of {item}</source>
      <translation>{column} de {item}</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>Enter a number that is {allowed}.</source>
      <translation>Ingrese un número que sea {allowed}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>Shares are fractions: for {value:g}%, enter {fraction:g}.</source>
      <translation>Las proporciones son fracciones: para {value:g}%, ingrese {fraction:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>The {what} is {value:g}, which is too low.</source>
      <translation>El valor de {what} es {value:g}, que es demasiado bajo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>The {what} is {value:g}, which is too high.</source>
      <translation>El valor de {what} es {value:g}, que es demasiado alto.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>The {what} is {value:g}, too large to compute with.</source>
      <translation>El valor de {what} es {value:g}, demasiado grande para calcular con él.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>Enter at most {largest:g}.</source>
      <translation>Ingrese como máximo {largest:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>The format_version is {format_version:g}, and this Gridwright reads {newest}.</source>
      <translation>El format_version es {format_version:g}, y este Gridwright lee el {newest}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>Open the workbook in a newer Gridwright.</source>
      <translation>Abra el libro en un Gridwright más reciente.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>There is no format {format_version:g}.</source>
      <translation>No existe el formato {format_version:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>Enter 1 or 2.</source>
      <translation>Ingrese 1 o 2.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>{item} has no {column}.</source>
      <translation>{item} no tiene {column}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>Fill in {column}, or delete the row.</source>
      <translation>Complete {column}, o elimine la fila.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>{who} refers to the unknown bus '{name}'.</source>
      <translation>{who} se refiere al nodo desconocido '{name}'.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>Use the name of a row of the Buses sheet, or add it there.</source>
      <translation>Use el nombre de una fila de la hoja Nodos (Buses), o agréguelo allí.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>{who} refers to the unknown market '{name}'.</source>
      <translation>{who} se refiere al mercado desconocido '{name}'.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>Use the name of a row of the Markets sheet, or add it there.</source>
      <translation>Use el nombre de una fila de la hoja Markets, o agréguelo allí.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>{who} requires the unknown candidate '{name}'.</source>
      <translation>{who} requiere el candidato desconocido '{name}'.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>Use the name of a generator, store, line or capacitor, or of a bus with a substation.</source>
      <translation>Use el nombre de un generador, un almacenamiento, una línea o un capacitor, o el de un nodo con subestación.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>{who} refers to the unknown profile '{name}'.</source>
      <translation>{who} se refiere al perfil desconocido '{name}'.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>Use the name of a column of the Profiles sheet, or add it there.</source>
      <translation>Use el nombre de una columna de la hoja Perfiles (Profiles), o agréguelo allí.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>The name '{name}' is a duplicate: it is already used in {sheet}.</source>
      <translation>El nombre '{name}' está repetido: ya se usa en {sheet}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fields.py"/>
      <source>Give one of the two another name.</source>
      <translation>Dé otro nombre a uno de los dos.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>{item} has both variable_cost and cost_profile.</source>
      <translation>{item} tiene tanto variable_cost como cost_profile.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>Clear one of the two. The series replaces the number, and is not added to it.</source>
      <translation>Borre uno de los dos. La serie reemplaza al número, y no se le suma.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>No generator burns {item}.</source>
      <translation>Ningún generador consume {item}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>Name it in the fuel column of Generators and enter fuel_per_mwh there, or delete the row.</source>
      <translation>Nómbrelo en la columna fuel de Generators e ingrese allí fuel_per_mwh, o elimine la fila.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>{who} is not thermal, but emits {emitted:.3g}, as if it burned fuel.</source>
      <translation>{who} no es de tecnología térmica, pero emite {emitted:.3g}, como si quemara combustible.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>Clear co2_t_per_mwh, or set technology to thermal.</source>
      <translation>Borre co2_t_per_mwh, o ponga technology en thermal.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>{who} is not thermal, but burns '{fuel}', with its cost and its CO2.</source>
      <translation>{who} no es de tecnología térmica, pero quema '{fuel}', con su costo y su CO2.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>Clear fuel and fuel_per_mwh, or set technology to thermal.</source>
      <translation>Borre fuel y fuel_per_mwh, o ponga technology en thermal.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>{who} states how much fuel it burns, but not which.</source>
      <translation>{who} indica cuánto combustible consume, pero no cuál.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>Enter the name of a row of the Fuels sheet.</source>
      <translation>Ingrese el nombre de una fila de la hoja Fuels.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>{who} burns '{name}', which is not listed in Fuels.</source>
      <translation>{who} consume '{name}', que no figura en Fuels.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>Use the name of a row of the Fuels sheet, or add it there with its unit and its price.</source>
      <translation>Use el nombre de una fila de la hoja Fuels, o agréguelo allí con su unidad y su precio.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>{who} has no fuel_per_mwh, so the price and the emissions of '{fuel}' in Fuels do not apply to it.</source>
      <translation>{who} no tiene fuel_per_mwh, por lo que no se le aplican el precio ni las emisiones de '{fuel}' en Fuels.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>Enter the units that it burns for each {unit}, unless its variable_cost includes the fuel.</source>
      <translation>Ingrese las unidades que consume por cada {unit}, salvo que su variable_cost incluya el combustible.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>The fuel_per_h of {item} is left out, because {why}. So its fuel, cost and emissions come out too low.</source>
      <translation>El fuel_per_h de {item} se omite, porque {why}. Por eso su combustible, su costo y sus emisiones resultan demasiado bajos.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>Set unit_commitment to relaxed or integer, and enter unit_mw. Or clear it, and enter as fuel_per_mwh all that it burns for a {unit} at its usual load.</source>
      <translation>Ponga unit_commitment en relaxed o integer, e ingrese unit_mw. O bórrelo, e ingrese como fuel_per_mwh todo lo que consume por {unit} a su carga habitual.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>{who} burns no fuel at all, since its fuel_per_mwh is 0.</source>
      <translation>{who} no consume combustible, ya que su fuel_per_mwh es 0.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>Enter the units that it burns for each {unit}.</source>
      <translation>Ingrese las unidades que consume por cada {unit}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>{who} burns {used:.4g}, which is an efficiency above 100%: the heat alone takes {needed:.4g}.</source>
      <translation>{who} consume {used:.4g}, lo que es una eficiencia superior al 100%: solo el calor requiere {needed:.4g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>If that is for each kWh, multiply it by 1,000.</source>
      <translation>Si ese consumo es por kWh, multiplíquelo por 1000.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>If you mean {meant:g}, enter that.</source>
      <translation>Si quiere decir {meant:g}, ingrese ese valor.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>{who} burns {used:,.6g} at full load, which is an unlikely efficiency of {share:.2g}.</source>
      <translation>{who} consume {used:,.6g} a plena carga, lo que es una eficiencia poco probable de {share:.2g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>Enter fuel_per_mwh for each {unit}, and fuel_per_h for one unit of unit_mw at no load.</source>
      <translation>Ingrese fuel_per_mwh por cada {unit}, y fuel_per_h para una unidad de unit_mw en vacío.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>Check the fuel's kwh_per_unit too.</source>
      <translation>Revise también el kwh_per_unit del combustible.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>If one unit does not hold {kwh:.4g} kWh, enter the fuel's kwh_per_unit.</source>
      <translation>Si una unidad no contiene {kwh:.4g} kWh, ingrese el kwh_per_unit del combustible.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>{who} emits {of_fuel:.3g} through its fuel, and its co2_t_per_mwh is added to that.</source>
      <translation>{who} emite {of_fuel:.3g} por su combustible, y a eso se suma su co2_t_per_mwh.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>Clear co2_t_per_mwh, unless it is for other emissions than the fuel's.</source>
      <translation>Borre co2_t_per_mwh, salvo que corresponda a emisiones distintas de las del combustible.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>The fuel of {item} costs {fuel}, and its variable_cost of {other} is paid on top. The fuel may be counted twice.</source>
      <translation>El combustible de {item} cuesta {fuel}, y además se paga su variable_cost de {other}. Puede que el combustible se cuente dos veces.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>With fuel_per_mwh, enter only the variable O&amp;M as variable_cost.</source>
      <translation>Con fuel_per_mwh, ingrese como variable_cost solo la O&amp;M variable.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>The {field} of {item} is {value:g}, which may be in the wrong unit.</source>
      <translation>El valor de {field} de {item} es {value:g}, que puede estar en otra unidad.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/fuels.py"/>
      <source>Enter kilograms for one unit, not grams or tonnes. A litre of diesel emits about 2.7.</source>
      <translation>Ingrese kilogramos por unidad, no gramos ni toneladas. Un litro de diésel emite unos 2,7.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>bus '{name}'</source>
      <translation>el nodo '{name}'</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>this bus</source>
      <translation>este nodo</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>Demand</source>
      <translation>Demanda</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>demand '{name}'</source>
      <translation>la demanda '{name}'</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>this demand</source>
      <translation>esta demanda</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>Generator</source>
      <translation>Generador</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>generator '{name}'</source>
      <translation>el generador '{name}'</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>this generator</source>
      <translation>este generador</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>storage '{name}'</source>
      <translation>el almacenamiento '{name}'</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>this storage</source>
      <translation>este almacenamiento</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>Line</source>
      <translation>Línea</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>line '{name}'</source>
      <translation>la línea '{name}'</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>this line</source>
      <translation>esta línea</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>market '{name}'</source>
      <translation>el mercado '{name}'</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>this market</source>
      <translation>este mercado</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>Capacitor</source>
      <translation>Capacitor</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>capacitor '{name}'</source>
      <translation>el capacitor '{name}'</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>this capacitor</source>
      <translation>este capacitor</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>Scenario</source>
      <translation>Escenario</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>scenario '{name}'</source>
      <translation>el escenario '{name}'</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>this scenario</source>
      <translation>este escenario</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>fuel '{name}'</source>
      <translation>el combustible '{name}'</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>this fuel</source>
      <translation>este combustible</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>Demand charge</source>
      <translation>Cargo por demanda</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>demand charge '{name}'</source>
      <translation>el cargo por demanda '{name}'</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>this demand charge</source>
      <translation>este cargo por demanda</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>Period</source>
      <translation>Periodo</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>period '{name}'</source>
      <translation>el periodo '{name}'</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>this period</source>
      <translation>este periodo</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>Stage</source>
      <translation>Etapa</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>the stage of {name}</source>
      <translation>la etapa de {name}</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>this stage</source>
      <translation>esta etapa</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>Study</source>
      <translation>Estudio</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>study '{name}'</source>
      <translation>el estudio '{name}'</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>this study</source>
      <translation>este estudio</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>Report note</source>
      <translation>Nota del informe</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>report note '{name}'</source>
      <translation>la nota del informe '{name}'</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>this report note</source>
      <translation>esta nota del informe</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>assumed value '{name}'</source>
      <translation>el valor supuesto '{name}'</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>this assumed value</source>
      <translation>este valor supuesto</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>Solar recipe</source>
      <translation>Receta solar</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>solar recipe '{name}'</source>
      <translation>la receta solar '{name}'</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>this solar recipe</source>
      <translation>esta receta solar</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>Wind recipe</source>
      <translation>Receta eólica</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>wind recipe '{name}'</source>
      <translation>la receta eólica '{name}'</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>this wind recipe</source>
      <translation>esta receta eólica</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>Tariff recipe</source>
      <translation>Receta de tarifa</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>tariff recipe '{name}'</source>
      <translation>la receta de tarifa '{name}'</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>this tariff recipe</source>
      <translation>esta receta de tarifa</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>Blackout recipe</source>
      <translation>Receta de apagones</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>blackout recipe '{name}'</source>
      <translation>la receta de apagones '{name}'</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>this blackout recipe</source>
      <translation>esta receta de apagones</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>Demand recipe</source>
      <translation>Receta de demanda</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>demand recipe '{name}'</source>
      <translation>la receta de demanda '{name}'</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/labels.py"/>
      <source>this demand recipe</source>
      <translation>esta receta de demanda</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/lines.py"/>
      <source>{who} starts and ends at bus '{to_bus}'.</source>
      <translation>{who} empieza y termina en el nodo '{to_bus}'.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/lines.py"/>
      <source>Choose two different buses.</source>
      <translation>Elija dos nodos distintos.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/lines.py"/>
      <source>{who} has costs per km, but no length_km.</source>
      <translation>{who} tiene costos por km, pero no length_km.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/lines.py"/>
      <source>Enter its length.</source>
      <translation>Ingrese su longitud.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/lines.py"/>
      <source>{who} is pinned to be built, but is longer than max_line_km.</source>
      <translation>{who} está fijada para construirse, pero es más larga que max_line_km.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/lines.py"/>
      <source>Clear build_mw, or raise the setting max_line_km.</source>
      <translation>Borre build_mw, o aumente el ajuste max_line_km.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/lines.py"/>
      <source>{who} is an AC line with no reactance.</source>
      <translation>{who} es una línea de CA sin reactancia.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/lines.py"/>
      <source>It is on a loop, where reactances decide how the flow divides.</source>
      <translation>Está en una malla, donde las reactancias deciden cómo se reparte el flujo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/lines.py"/>
      <source>Enter x_pu, or x_ohm_per_km with length_km. To ignore Kirchhoff's law, set network to transport.</source>
      <translation>Ingrese x_pu, o x_ohm_per_km con length_km. Para ignorar la ley de Kirchhoff, ponga network en transport.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/lines.py"/>
      <source>The x_pu of {item} looks as if it were on its own rating of {rating:g}, but it is read on the base_mva of {base_mva:g}.</source>
      <translation>El x_pu de {item} parece estar referido a su propia potencia nominal de {rating:g}, pero se lee sobre el base_mva de {base_mva:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/lines.py"/>
      <source>If it is from the nameplate, multiply x_pu and r_pu by {factor:g}, which makes x_pu {x_pu:g}.</source>
      <translation>Si viene de la placa de características, multiplique x_pu y r_pu por {factor:g}, con lo que x_pu queda en {x_pu:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/lines.py"/>
      <source>{who} has a reactance per km, but no length_km.</source>
      <translation>{who} tiene una reactancia por km, pero no length_km.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/lines.py"/>
      <source>Enter its length, or x_pu.</source>
      <translation>Ingrese su longitud, o x_pu.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/lines.py"/>
      <source>Bus '{from_bus}' has no kv, which {item} needs to turn ohms into per unit.</source>
      <translation>El nodo '{from_bus}' no tiene kv, que {item} necesita para convertir los ohmios a por unidad.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/lines.py"/>
      <source>Enter the bus's voltage, or give the line an x_pu.</source>
      <translation>Ingrese la tensión del nodo, o dé un x_pu a la línea.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/lines.py"/>
      <source>{who} joins {low_kv:g} kV to {high_kv:g} kV, so its ohms have no single per-unit value.</source>
      <translation>{who} une {low_kv:g} kV con {high_kv:g} kV, así que sus ohmios no tienen un único valor por unidad.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/lines.py"/>
      <source>Enter x_pu instead, or give both buses the same kv.</source>
      <translation>Ingrese x_pu en su lugar, o dé el mismo kv a ambos nodos.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/markets.py"/>
      <source>{who} has no price.</source>
      <translation>{who} no tiene precio.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/markets.py"/>
      <source>Enter price or price_profile.</source>
      <translation>Ingrese price o price_profile.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/markets.py"/>
      <source>{item} has both sell_price and sell_price_profile.</source>
      <translation>{item} tiene tanto sell_price como sell_price_profile.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/markets.py"/>
      <source>{who} can neither sell nor buy.</source>
      <translation>{who} no permite vender ni comprar.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/markets.py"/>
      <source>Enter max_sell_mw or max_buy_mw.</source>
      <translation>Ingrese max_sell_mw o max_buy_mw.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/markets.py"/>
      <source>{who} can sell nothing: its sales may not exceed its purchases, and max_buy_mw is 0.</source>
      <translation>{who} no puede vender nada: sus ventas no pueden superar sus compras, y max_buy_mw es 0.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/markets.py"/>
      <source>Enter max_buy_mw, or set net_metering to no.</source>
      <translation>Ingrese max_buy_mw, o ponga net_metering en no.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/markets.py"/>
      <source>{who} is blacked out in every step.</source>
      <translation>{who} está en apagón en todos los pasos.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/markets.py"/>
      <source>Enter 1 where the grid is up and 0 in a blackout.</source>
      <translation>Ingrese 1 donde la red está disponible y 0 en un apagón.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/markets.py"/>
      <source>{who} pays up to {margin} more than it asks, in {count:,} of {steps:,} steps. It never buys and sells in one step, but storage may buy only to sell, and the solve may take longer.</source>
      <translation>{who} paga hasta {margin} más de lo que cobra, en {count:,} de {steps:,} pasos. Nunca compra y vende en un mismo paso, pero el almacenamiento puede comprar solo para vender, y la resolución puede tardar más.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/markets.py"/>
      <source>Check that the tariff allows that. If only a plant's output is paid so, give it a bus and a market of its own.</source>
      <translation>Compruebe que la tarifa lo permite. Si solo se paga así la producción de una central, asígnele un nodo y un mercado propios.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/markets.py"/>
      <source>The fixed_charge of {item} is paid whether or not {line} is built, so the plan does not weigh it against staying off the grid.</source>
      <translation>El fixed_charge de {item} se paga se construya o no {line}, por lo que el plan no lo compara con quedarse fuera de la red.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/markets.py"/>
      <source>To have it weighed, clear it and add its present value to the line's fixed_capex.</source>
      <translation>Para que se tenga en cuenta, bórrelo y sume su valor presente al fixed_capex de la línea.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/markets.py"/>
      <source>{who} is never paid, since nothing can be bought from '{name}'.</source>
      <translation>{who} no se paga nunca, ya que no se puede comprar nada a '{name}'.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/markets.py"/>
      <source>Name the market that is bought from, or enter its max_buy_mw.</source>
      <translation>Nombre el mercado al que se compra, o ingrese su max_buy_mw.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/markets.py"/>
      <source>{who} is never paid, since its window is above 0 in no step.</source>
      <translation>{who} no se paga nunca, ya que su ventana no es mayor que 0 en ningún paso.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/markets.py"/>
      <source>Enter 1 in the steps that count, or clear window_profile to count them all.</source>
      <translation>Ingrese 1 en los pasos que cuentan, o borre window_profile para que cuenten todos.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/markets.py"/>
      <source>The price factor of {item} is negative, so the demand charges would reward a high peak.</source>
      <translation>El factor price de {item} es negativo, por lo que los cargos por demanda premiarían un pico alto.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/markets.py"/>
      <source>Enter 0 or more. For negative prices of energy alone, give them as a series.</source>
      <translation>Ingrese 0 o más. Si solo los precios de la energía son negativos, indíquelos como una serie.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/markets.py"/>
      <source>{who} must be served in full, but nothing can supply it while '{market}' is blacked out, first in row {step:,} of the steps. So there will be no plan.</source>
      <translation>{who} debe atenderse por completo, pero nada puede abastecerla mientras '{market}' está en apagón, por primera vez en la fila {step:,} de los pasos. Por eso no habrá plan.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/markets.py"/>
      <source>Add a generator or storage as a backup, or enter an unserved_cost.</source>
      <translation>Agregue un generador o un almacenamiento de respaldo, o ingrese un unserved_cost.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/months.py"/>
      <source>Add a column month to Profiles, with 1 to 12 in every step, or give the steps dated timestamps.</source>
      <translation>Agregue a Profiles una columna month, con un valor de 1 a 12 en cada paso, o dé a los pasos un timestamp con fecha.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/months.py"/>
      <source>This step has no month, though others have, so its purchases would escape the demand charges.</source>
      <translation>Este paso no tiene mes, aunque otros sí, por lo que sus compras quedarían fuera de los cargos por demanda.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/months.py"/>
      <source>Enter its month, or a timestamp with a date.</source>
      <translation>Ingrese su mes, o un timestamp con fecha.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/months.py"/>
      <source>The column '{key}' gives no months, since they are the same in every scenario.</source>
      <translation>La columna '{key}' no indica meses, ya que estos son iguales en todos los escenarios.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/months.py"/>
      <source>Enter them in the column month.</source>
      <translation>Ingréselos en la columna month.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/months.py"/>
      <source>The series '{key}' differs from month only in its capitals.</source>
      <translation>La serie '{key}' solo difiere de month en las mayúsculas.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/months.py"/>
      <source>Name it month if it gives each step's month, and else give it another name.</source>
      <translation>Llámela month si indica el mes de cada paso; si no, póngale otro nombre.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/months.py"/>
      <source>This step's month is not a whole number from 1 to 12.</source>
      <translation>El mes de este paso no es un número entero de 1 a 12.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/months.py"/>
      <source>Enter 1 for January to 12 for December. If the column is a series of your own, rename it.</source>
      <translation>Ingrese de 1 para enero a 12 para diciembre. Si la columna es una serie propia, cámbiele el nombre.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/months.py"/>
      <source>The steps have no months, so each demand charge is paid twelve times on the highest purchase of all the steps.</source>
      <translation>Los pasos no tienen mes, por lo que cada cargo por demanda se paga doce veces sobre la compra máxima de todos los pasos.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/months.py"/>
      <source>That overstates the bill, and what shaving that one peak saves.</source>
      <translation>Eso sobrestima la factura, y lo que se ahorra al recortar ese único pico.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/months.py"/>
      <source>The steps cover only {count} of the 12 months, and the demand charges are billed for those alone.</source>
      <translation>Los pasos cubren solo {count} de los 12 meses, y los cargos por demanda se facturan únicamente por esos.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/months.py"/>
      <source>Give the case steps in every month. Or, if these stand for the whole year, multiply price_per_mw_month by {factor:.4g}.</source>
      <translation>Dé al caso pasos en todos los meses. O, si estos representan todo el año, multiplique price_per_mw_month por {factor:.4g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/names.py"/>
      <source>'{reference}' could mean '{name}' or '{other}', which differ only in capitals or spaces.</source>
      <translation>'{reference}' podría ser '{name}' o '{other}', que solo difieren en mayúsculas o espacios.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/names.py"/>
      <source>Spell it exactly as the one that is meant, or rename one of the two.</source>
      <translation>Escríbalo exactamente como el que corresponde, o cámbiele el nombre a uno de los dos.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/names.py"/>
      <source>The factors of the fuel '{name}' do not apply to generators with the fuel '{reference}'.</source>
      <translation>Los factores del combustible '{name}' no se aplican a los generadores con el combustible '{reference}'.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/names.py"/>
      <source>Spell the two alike.</source>
      <translation>Escriba los dos igual.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/recipes.py"/>
      <source>The recipe '{name}' has changed since its series was made, and the case still has the old series.</source>
      <translation>La receta '{name}' cambió desde que se creó su serie, y el caso aún tiene la serie anterior.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/recipes.py"/>
      <source>In the window's Profiles tab, select the series and use Make Again. To keep the old series, clear made_from.</source>
      <translation>En la pestaña Perfiles de la ventana, seleccione la serie y use Crear de nuevo. Para conservar la serie anterior, borre made_from.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/requirements.py"/>
      <source>{who} requires itself.</source>
      <translation>{who} tiene su propio nombre como requisito.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/requirements.py"/>
      <source>Name another candidate, or clear it.</source>
      <translation>Nombre otro candidato, o borre este valor.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/requirements.py"/>
      <source>The requirements go in a circle: {chain}.</source>
      <translation>Los requisitos forman un círculo: {chain}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/requirements.py"/>
      <source>Clear one of them. To build two things only together, enter them as one row.</source>
      <translation>Borre uno de ellos. Para construir dos cosas solo juntas, ingréselas como una sola fila.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/requirements.py"/>
      <source>{who} requires {item}, which is not built unless network is ac.</source>
      <translation>{who} requiere {item}, que solo se construye si network es ac.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/requirements.py"/>
      <source>Set network to ac, or clear it.</source>
      <translation>Ponga network en ac, o borre este valor.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/requirements.py"/>
      <source>{who} requires {item}, which is no candidate.</source>
      <translation>{who} requiere {item}, que no es un candidato.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/requirements.py"/>
      <source>What exists is there anyway, so clear it. Or give that row a size that may be built.</source>
      <translation>Lo que existe ya está ahí, así que borre este valor. O dé a esa fila un tamaño que se pueda construir.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/requirements.py"/>
      <source>Let that be built in time, or clear requires.</source>
      <translation>Permita que se construya a tiempo, o borre requires.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/requirements.py"/>
      <source>{who} is pinned, but requires {item}, which cannot be built.</source>
      <translation>{who} tiene un tamaño fijado, pero requiere {item}, que no se puede construir.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/requirements.py"/>
      <source>{who} is pinned in {year}, but requires {item}, which cannot be in service then.</source>
      <translation>{who} tiene un tamaño fijado en {year}, pero requiere {item}, que no puede estar en servicio entonces.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/requirements.py"/>
      <source>{who} can never be built, since it requires {item}, which cannot be in service by then.</source>
      <translation>{who} no se puede construir nunca, ya que requiere {item}, que no puede estar en servicio para entonces.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/requirements.py"/>
      <source>{who} cannot be built in the base case, which lacks {item}.</source>
      <translation>{who} no se puede construir en el caso base, en el que falta {item}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/requirements.py"/>
      <source>Set in_base_case to yes on that row too.</source>
      <translation>Ponga in_base_case en yes también en esa fila.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/scale.py"/>
      <source>Use fewer scenarios, or fewer steps: choose representative days under Profiles, or with gridwright reduce.</source>
      <translation>Use menos escenarios o menos pasos: elija días representativos en Perfiles, o con gridwright reduce.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/scale.py"/>
      <source>Raise year_step, so that several years are run as one.</source>
      <translation>Aumente year_step, para que varios años se simulen como uno.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/scale.py"/>
      <source>Enter the rating of one real circuit as module_mw, or clear it to allow one circuit of any size.</source>
      <translation>Ingrese en module_mw la capacidad de un circuito real, o bórrelo para permitir un solo circuito de cualquier tamaño.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/scale.py"/>
      <source>The model has about {variables:,} variables, from {scenarios:,} x {steps:,} scenarios and steps.</source>
      <translation>El modelo tiene unas {variables:,} variables, de {scenarios:,} x {steps:,} escenarios y pasos.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/scale.py"/>
      <source>They are run in each of {groups} groups of years.</source>
      <translation>Se simulan en cada uno de {groups} grupos de años.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/scale.py"/>
      <source>It needs {least_gb:,.0f} to {most_gb:,.0f} GB of memory, and this computer has {memory:,.0f} GB.</source>
      <translation>Necesita de {least_gb:,.0f} a {most_gb:,.0f} GB de memoria, y este equipo tiene {memory:,.0f} GB.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/scale.py"/>
      <source>{item} is built in circuits of {module:g}, so a plan could need {circuits:,.0f} of them side by side.</source>
      <translation>{item} se construye en circuitos de {module:g}, por lo que un plan podría necesitar {circuits:,.0f} en paralelo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/security.py"/>
      <source>To accept the risk of its loss, set its outage to no. Or allow a second circuit, or set security to corrective.</source>
      <translation>Para aceptar el riesgo de perderla, ponga su outage en no. O permita un segundo circuito, o ponga security en corrective.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/security.py"/>
      <source>The plan is made without it. Set security to preventive or corrective to plan for outages.</source>
      <translation>El plan se hace sin ese dato. Ponga security en preventive o corrective para planificar con contingencias.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/security.py"/>
      <source>Under preventive security, {item} can carry nothing, because its loss would split the network.</source>
      <translation>Con seguridad preventiva, {item} no puede transportar nada, porque su pérdida dividiría la red.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/security.py"/>
      <source>{who} is to be uprated, but has no existing circuit.</source>
      <translation>{who} se va a repotenciar, pero no tiene un circuito existente.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/security.py"/>
      <source>Enter the rating of today as existing_mw, or clear uprate to build a new circuit.</source>
      <translation>Ingrese la capacidad actual como existing_mw, o borre uprate para construir un circuito nuevo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/security.py"/>
      <source>what is built on a controlled line always adds to its rating</source>
      <translation>lo que se construye en una línea controlada siempre aumenta su capacidad</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/security.py"/>
      <source>Enter the most that may be added to the rating as max_new_mw.</source>
      <translation>Ingrese como max_new_mw lo máximo que se puede añadir a la capacidad.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/security.py"/>
      <source>a controlled line keeps its rating after an outage</source>
      <translation>una línea controlada mantiene su capacidad tras una contingencia</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/security.py"/>
      <source>security is none</source>
      <translation>security es none</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/security.py"/>
      <source>only corrective security can make up for the loss of anything but an AC circuit</source>
      <translation>solo la seguridad correctiva puede compensar la pérdida de algo que no sea un circuito de CA</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/security.py"/>
      <source>The plan is made without it. Set security to corrective to plan for its loss.</source>
      <translation>El plan se hace sin ese dato. Ponga security en corrective para planificar con su pérdida.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/security.py"/>
      <source>Set outage to yes on what may fail. All but AC lines need security to be corrective.</source>
      <translation>Ponga outage en yes en lo que pueda fallar. Salvo para las líneas de CA, security debe ser corrective.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/security.py"/>
      <source>Under transport, a line is lost only if its outage is yes and security is corrective. Set those, or set network to dc.</source>
      <translation>Con transport, una línea solo se pierde si su outage es yes y security es corrective. Ponga esos valores, o ponga network en dc.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/security.py"/>
      <source>The setting security changes nothing, because the case has no outage to survive.</source>
      <translation>El ajuste security no cambia nada, porque el caso no tiene ninguna contingencia que soportar.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/series.py"/>
      <source>Column '{key}' is for the unknown scenario '{scenario}'.</source>
      <translation>La columna '{key}' es del escenario desconocido '{scenario}'.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/series.py"/>
      <source>Use a name from the Scenarios sheet, or delete the column.</source>
      <translation>Use un nombre de la hoja Escenarios (Scenarios), o elimine la columna.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/series.py"/>
      <source>Column '{key}' replaces '{name}', which nothing uses.</source>
      <translation>La columna '{key}' reemplaza a '{name}', que nada usa.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/series.py"/>
      <source>Start it with the name of the series that it replaces.</source>
      <translation>Empiécela con el nombre de la serie que reemplaza.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/series.py"/>
      <source>Profile '{name}' has no values in scenario '{scenario}'.</source>
      <translation>El perfil '{name}' no tiene valores en el escenario '{scenario}'.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/series.py"/>
      <source>Add a column '{name}' for all other scenarios, or a column '{name} @ {scenario}'.</source>
      <translation>Agregue una columna '{name}' para todos los demás escenarios, o una columna '{name} @ {scenario}'.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/series.py"/>
      <source>This step has no usable number for '{key}'.</source>
      <translation>Este paso no tiene un número utilizable para '{key}'.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/series.py"/>
      <source>Enter one; 0 if there is none.</source>
      <translation>Ingrese uno; 0 si no hay.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/series.py"/>
      <source>This step has a negative '{key}', which {item} cannot use.</source>
      <translation>Este paso tiene un valor negativo de '{key}', que {item} no puede usar.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/series.py"/>
      <source>Enter 0 or more.</source>
      <translation>Ingrese 0 o más.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/series.py"/>
      <source>This step's '{key}' is outside 0 to 1, and is the availability of {item}.</source>
      <translation>El valor de '{key}' de este paso está fuera de 0 a 1, y es la disponibilidad de {item}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/series.py"/>
      <source>Enter 1 where the grid is up and 0 in a blackout. If it is in per cent, divide it by 100.</source>
      <translation>Ingrese 1 donde la red está disponible y 0 en un apagón. Si está en porcentaje, divídalo entre 100.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/series.py"/>
      <source>Profile '{key}' is negative here, so {item} feeds in power that must be taken.</source>
      <translation>El perfil '{key}' es negativo aquí, así que {item} inyecta potencia que debe absorberse.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/series.py"/>
      <source>Enter 0 or more if this is not meant.</source>
      <translation>Ingrese 0 o más si no es esa la intención.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/series.py"/>
      <source>Profile '{key}' reaches {highest:g}, but {item} gives at most 1 times its size.</source>
      <translation>El perfil '{key}' llega a {highest:g}, pero {item} entrega como máximo 1 vez su tamaño.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/series.py"/>
      <source>If the series is in kW, MW or per cent, divide it so that 1 is full output.</source>
      <translation>Si la serie está en kW, MW o porcentaje, divídala de modo que 1 sea la producción plena.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/sizes.py"/>
      <source>Under horizon costing with horizon_years 0, running costs count for nothing.</source>
      <translation>Con costeo por horizonte y horizon_years en 0, los costos de operación no cuentan.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/sizes.py"/>
      <source>Set horizon_years to the years that the plan should pay for.</source>
      <translation>Ponga en horizon_years los años que el plan debe pagar.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/sizes.py"/>
      <source>{who} has both {options} and {module}.</source>
      <translation>{who} tiene a la vez {options} y {module}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/sizes.py"/>
      <source>Keep one of the two.</source>
      <translation>Conserve uno de los dos.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/sizes.py"/>
      <source>{who} is built in modules, but has no {max_new}.</source>
      <translation>{who} se construye por módulos, pero no tiene {max_new}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/sizes.py"/>
      <source>Enter the most that may be added.</source>
      <translation>Ingrese lo máximo que se puede agregar.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/sizes.py"/>
      <source>{who} cannot be built: not one module of {module:g} fits in {max_new:g}.</source>
      <translation>{who} no se puede construir: ni un módulo de {module:g} cabe en {max_new:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/sizes.py"/>
      <source>{max_new} is a size in {size_unit}, not a number of modules.</source>
      <translation>{max_new} es un tamaño en {size_unit}, no un número de módulos.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/sizes.py"/>
      <source>The options of {item} above {max_new}, {limit:g}, are left out.</source>
      <translation>Se omiten las opciones de {item} que superan {max_new}, {limit:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/sizes.py"/>
      <source>Clear {max_new} to allow them all.</source>
      <translation>Borre {max_new} para permitirlas todas.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/sizes.py"/>
      <source>To make it a candidate, enter {max_new} or {options}.</source>
      <translation>Para que sea un candidato, ingrese {max_new} o {options}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/sizes.py"/>
      <source>{who} has no size, so it does nothing.</source>
      <translation>{who} no tiene tamaño, así que no hace nada.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/sizes.py"/>
      <source>Enter {column}.</source>
      <translation>Ingrese {column}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/sizes.py"/>
      <source>{who} cannot be enlarged, so its capex is unused.</source>
      <translation>{who} no se puede ampliar, así que su inversión no se usa.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/sizes.py"/>
      <source>{who} is pinned to {size:g}, which is no whole number of modules.</source>
      <translation>{who} tiene un tamaño fijado de {size:g}, que no es un número entero de módulos.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/sizes.py"/>
      <source>Pin a multiple of {module:g}.</source>
      <translation>Fije un múltiplo de {module:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/sizes.py"/>
      <source>{who} is pinned to {size:g}, which is none of its options.</source>
      <translation>{who} tiene un tamaño fijado de {size:g}, que no es ninguna de sus opciones.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/sizes.py"/>
      <source>The pinned size is built. Clear it to choose.</source>
      <translation>Se construye el tamaño fijado. Bórrelo para que se elija.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/sizes.py"/>
      <source>{who} is pinned to {size:g}, above the most that may be added.</source>
      <translation>{who} tiene un tamaño fijado de {size:g}, más que lo máximo que se puede agregar.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/sizes.py"/>
      <source>{item} has no lifetime_years, so its renewals and its salvage cannot be worked out.</source>
      <translation>{item} no tiene lifetime_years, así que no se pueden calcular sus reposiciones ni su valor residual.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/sizes.py"/>
      <source>Enter its life in years.</source>
      <translation>Ingrese su vida útil en años.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/sizes.py"/>
      <source>The life of {item} is only {years:g} years.</source>
      <translation>La vida útil de {item} es de solo {years:g} años.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/sizes.py"/>
      <source>Enter {least:g} or more. What is used up faster is a running cost.</source>
      <translation>Ingrese {least:g} o más. Lo que se consume más rápido es un costo de operación.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/sizes.py"/>
      <source>{item} has no lifetime_years, so its capex cannot be annualised.</source>
      <translation>{item} no tiene lifetime_years, así que su inversión no se puede anualizar.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/sizes.py"/>
      <source>{item} costs nothing to build, so the plan may build more of it than it needs.</source>
      <translation>{item} no tiene costo de construcción, así que el plan puede construir más de lo necesario.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/sizes.py"/>
      <source>Enter {capex_per} or fixed_capex.</source>
      <translation>Ingrese {capex_per} o fixed_capex.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stage_pins.py"/>
      <source>{item} is pinned here, and by its own {column} too.</source>
      <translation>{item} tiene un tamaño fijado aquí, y también en su propio {column}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stage_pins.py"/>
      <source>Clear {column} in {sheet}, or clear this column.</source>
      <translation>Borre {column} en {sheet}, o borre esta columna.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stage_pins.py"/>
      <source>{who} is pinned to be built, but is no candidate.</source>
      <translation>{who} tiene fijado un tamaño por construir, pero no es un candidato.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stage_pins.py"/>
      <source>Clear this cell, or raise the setting max_line_km.</source>
      <translation>Borre esta celda, o aumente el ajuste max_line_km.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stage_pins.py"/>
      <source>Enter 0 or one of: {sizes}.</source>
      <translation>Ingrese 0 o uno de estos: {sizes}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stage_pins.py"/>
      <source>{who} can have only one addition in service, and that of {year} still is.</source>
      <translation>{who} solo puede tener una ampliación en servicio, y la de {year} todavía lo está.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stage_pins.py"/>
      <source>Clear one of the two. To allow several, size it by {module}.</source>
      <translation>Borre una de las dos. Para permitir varias, dimensione con {module}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stage_pins.py"/>
      <source>The pins of {item} put {total:g} in service in {year}, and at most {most:g} may be added.</source>
      <translation>Los tamaños fijados de {item} ponen {total:g} en servicio en {year}, y se pueden agregar como máximo {most:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stage_pins.py"/>
      <source>A pin is what its stage adds, not the total. Lower it, or raise {max_new}.</source>
      <translation>Un tamaño fijado es lo que agrega su etapa, no el total. Redúzcalo, o aumente {max_new}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stage_pins.py"/>
      <source>The rating of {item} cannot be pinned, because discharge_rate sets it.</source>
      <translation>La potencia de {item} no se puede fijar, porque la determina discharge_rate.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stage_pins.py"/>
      <source>Clear discharge_rate in Storage, or clear this column.</source>
      <translation>Borre discharge_rate en Almacenamiento, o borre esta columna.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stage_pins.py"/>
      <source>The pins give {item} a rating of {total:g} in {year}, above its max_power_mw.</source>
      <translation>Con los valores fijados, {item} tiene una potencia de {total:g} en {year}, mayor que su max_power_mw.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stage_traps.py"/>
      <source>A blank cell does not repeat the one above. Enter the value that is meant in each stage.</source>
      <translation>Una celda vacía no repite la de arriba. Ingrese en cada etapa el valor que corresponde.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stage_traps.py"/>
      <source>The discount_rate is 0, so money counts the same in every year, and waiting to build saves little.</source>
      <translation>El ajuste discount_rate es 0, así que el dinero vale lo mismo en todos los años, y esperar para construir ahorra poco.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stage_traps.py"/>
      <source>Enter the real yearly rate, such as 0.08.</source>
      <translation>Ingrese la tasa real anual, como 0.08.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stage_traps.py"/>
      <source>No stage may build, so the plan can choose none of the candidates.</source>
      <translation>Ninguna etapa puede construir, así que el plan no puede elegir ningún candidato.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stage_traps.py"/>
      <source>Set build to yes in at least one stage.</source>
      <translation>Ponga build en yes en al menos una etapa.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stage_traps.py"/>
      <source>All is built in year {year}, for a demand that is {factor:.3g} times as high by the end. Building in steps may cost less.</source>
      <translation>Todo se construye en el año {year}, para una demanda que al final es {factor:.3g} veces la inicial. Construir por etapas puede costar menos.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stage_traps.py"/>
      <source>Add stages that build, such as one every 5 years.</source>
      <translation>Agregue etapas que construyan, por ejemplo una cada 5 años.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stage_traps.py"/>
      <source>Each group of years is run at the demand of its highest year, which adds {share:.2g} to the horizon's demand, and so to its running costs.</source>
      <translation>Cada grupo de años se simula con la demanda de su año más alto, lo que agrega {share:.2g} a la demanda del horizonte, y por tanto a sus costos de operación.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stage_traps.py"/>
      <source>Lower year_step. With 1, each year has its own demand.</source>
      <translation>Reduzca year_step. Con 1, cada año tiene su propia demanda.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stage_traps.py"/>
      <source>In {year}, {column} multiplies by {factor:g}.</source>
      <translation>En {year}, {column} multiplica por {factor:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stage_traps.py"/>
      <source>It is a factor, not a percentage or an amount: for 20% less, enter 0.8.</source>
      <translation>Es un factor, no un porcentaje ni un monto: para un 20% menos, ingrese 0.8.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stage_traps.py"/>
      <source>The {column} of {year} is blank, so the factor of {factor:g} ends then.</source>
      <translation>La celda de {column} de {year} está vacía, así que el factor de {factor:g} termina entonces.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stage_traps.py"/>
      <source>The {column} of {year} is blank, so there is none from then on.</source>
      <translation>La celda de {column} de {year} está vacía, así que desde entonces no rige ningún valor.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stage_traps.py"/>
      <source>The column '{column}' is unused, because nothing of that name can be built.</source>
      <translation>La columna '{column}' no se usa, porque no se puede construir nada con ese nombre.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stage_traps.py"/>
      <source>Name the candidate whose price changes, or its technology.</source>
      <translation>Indique el candidato cuyo precio cambia, o su tecnología.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>Name a fuel as it is spelt in the fuel column of Generators, or delete the column.</source>
      <translation>Indique un combustible tal como está escrito en la columna fuel de Generadores, o elimine la columna.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>Name an asset, a bus with a substation, or a technology in use, or delete the column.</source>
      <translation>Indique un activo, un nodo con subestación o una tecnología en uso, o elimine la columna.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>Name a generator, a store, a line or a capacitor, or delete the column.</source>
      <translation>Indique un generador, un almacenamiento, una línea o un capacitor, o elimine la columna.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>Name a row of Storage, or delete the column.</source>
      <translation>Indique una fila de Almacenamiento, o elimine la columna.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>Lifetime costing needs a whole number of horizon_years, 1 or more, and it is {years:g}.</source>
      <translation>El costo de ciclo de vida necesita que horizon_years sea un número entero, 1 o más, y es {years:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>Enter how many years the plan covers, such as 20.</source>
      <translation>Ingrese cuántos años abarca el plan, como 20.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>The year_step is {years:g}, which is no whole number of years.</source>
      <translation>El ajuste year_step es {years:g}, que no es un número entero de años.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>Enter 1 to run every year, or how many years are run as one.</source>
      <translation>Ingrese 1 para simular cada año, o cuántos años se simulan como uno.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>This stage has no year.</source>
      <translation>Esta etapa no tiene año.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>Fill in its year, or delete the row.</source>
      <translation>Complete su año, o elimine la fila.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>A stage cannot begin in the year {year:.10g}.</source>
      <translation>Una etapa no puede comenzar en el año {year:.10g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>Enter a whole year, such as 2030. Or count the years from 0.</source>
      <translation>Ingrese un año entero, como 2030. O cuente los años desde 0.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>There are two stages in {year:g}.</source>
      <translation>Hay dos etapas en {year:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>Give this one a later year, or delete it.</source>
      <translation>Dé a esta un año posterior, o elimínela.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>The year {year:g} is out of order: it stands below {above:g}.</source>
      <translation>El año {year:g} está fuera de orden: aparece debajo de {above:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>Correct it, or sort the stages by year, with the earliest first.</source>
      <translation>Corríjalo, u ordene las etapas por año, empezando por la más temprana.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>Enter an earlier year, delete the row, or raise horizon_years to {needed:g} or more.</source>
      <translation>Ingrese un año anterior, elimine la fila, o aumente horizon_years a {needed:g} o más.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>Number all the stages alike: as calendar years, or from 0.</source>
      <translation>Numere todas las etapas igual: con años calendario, o desde 0.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>The stage of {year:g} is beyond the horizon, which runs from {first:g} to {last:g}.</source>
      <translation>La etapa de {year:g} queda fuera del horizonte, que va de {first:g} a {last:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>The column '{column}' is unused, because no asset has that technology.</source>
      <translation>La columna '{column}' no se usa, porque ningún activo tiene esa tecnología.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>Enter it as the technology of the assets that it is meant for, or delete the column.</source>
      <translation>Ingrésela como tecnología de los activos a los que corresponde, o elimine la columna.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>The column '{column}' names nothing that it can apply to.</source>
      <translation>La columna '{column}' no nombra nada a lo que pueda aplicarse.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>List years from {first} to {last}, with commas between them, or leave it blank.</source>
      <translation>Indique años de {first} a {last}, separados por comas, o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>The hourly_years '{text}' cannot be read as years.</source>
      <translation>El valor '{text}' de hourly_years no se puede leer como años.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>The year {year} of hourly_years is outside the horizon.</source>
      <translation>El año {year} de hourly_years está fuera del horizonte.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>{item} has a build_year, but no {build} for it to date.</source>
      <translation>{item} tiene build_year, pero no tiene un {build} al que aplicar esa fecha.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>Enter the size in {build}. To let the plan choose from that year on, use earliest_year.</source>
      <translation>Ingrese el tamaño en {build}. Para que el plan elija a partir de ese año, use earliest_year.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>The build_year of {item} is {year:g}, and no stage begins then.</source>
      <translation>El build_year de {item} es {year:g}, y ninguna etapa comienza entonces.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/stages.py"/>
      <source>Enter the year of a stage ({years}), or add that year to Stages.</source>
      <translation>Ingrese el año de una etapa ({years}), o agregue ese año a Etapas.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>So do {count} more below.</source>
      <translation>Lo mismo ocurre en {count} más, debajo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>This step has no usable length.</source>
      <translation>Este paso no tiene una duración utilizable.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>Enter hours above 0, or leave it blank.</source>
      <translation>Ingrese en hours un valor mayor que 0, o déjelo en blanco.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>There are several periods, but Profiles does not say which steps belong to which.</source>
      <translation>Hay varios periodos, pero Perfiles no indica qué pasos son de cada uno.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>Add a period column to Profiles, or keep one period.</source>
      <translation>Agregue una columna period a Perfiles, o deje un solo periodo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>This step has no period.</source>
      <translation>Este paso no tiene periodo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>Name the period in every row.</source>
      <translation>Indique el periodo en todas las filas.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>Period '{name}' starts again after another.</source>
      <translation>El periodo '{name}' vuelve a empezar después de otro.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>Keep a period's steps together, in order.</source>
      <translation>Mantenga juntos y en orden los pasos de un periodo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>Period '{name}' has no weight.</source>
      <translation>El periodo '{name}' no tiene peso.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>Add it to the Periods sheet.</source>
      <translation>Agréguelo a la hoja Periodos (Periods).</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>Period '{name}' has no step in Profiles.</source>
      <translation>El periodo '{name}' no tiene pasos en Perfiles.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>Add its steps to Profiles, or delete this row.</source>
      <translation>Agregue sus pasos a Perfiles, o elimine esta fila.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>The weighted periods make {total_h:,.6g} hours, not a year of {hours_per_year:,}.</source>
      <translation>Los periodos ponderados suman {total_h:,.6g} horas, no un año de {hours_per_year:,}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>A weight is how many times a year the period occurs. Change the weights if this is not meant.</source>
      <translation>Un peso es cuántas veces al año ocurre el periodo. Cambie los pesos si no es esa la intención.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>The timestamps are {stamped_h:.6g} h apart, but each step counts as {step_hours:.6g} h.</source>
      <translation>Las marcas de tiempo están separadas por {stamped_h:.6g} h, pero cada paso cuenta como {step_hours:.6g} h.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>Set step_hours to {stamped_h:.6g} if the timestamps are right.</source>
      <translation>Ponga step_hours en {stamped_h:.6g} si las marcas de tiempo son correctas.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>The next timestamp is {apart_h:.6g} h after this one, but this step counts as {hours:.6g} h. Steps that differ from their timestamps: {count:,}.</source>
      <translation>La siguiente marca de tiempo está {apart_h:.6g} h después de esta, pero este paso cuenta como {hours:.6g} h. Pasos que difieren de sus marcas de tiempo: {count:,}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>Sort the rows by time and add any that are missing, or give each step's length in the column hours.</source>
      <translation>Ordene las filas por tiempo y agregue las que falten, o indique la duración de cada paso en la columna hours.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>Every row but this last one has a step number. It may be a total, and would be read as a step.</source>
      <translation>Todas las filas, salvo esta última, tienen número de paso. Puede ser un total, y se leería como un paso.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>Number it if it is a step. If not, move it to another sheet.</source>
      <translation>Numérela si es un paso. Si no, muévala a otra hoja.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>Every row but this last one has a time. It may be a total, and would be read as a step.</source>
      <translation>Todas las filas menos esta última tienen fecha u hora. Puede ser un total, y se leería como un paso.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>Give it a timestamp if it is a step. If not, move it to another sheet.</source>
      <translation>Póngale una marca de tiempo si es un paso. Si no, muévala a otra hoja.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>Step {now} comes after step {before}. The rows are used in the order in which they stand.</source>
      <translation>El paso {now} viene después del paso {before}. Las filas se usan en el orden en que están.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>Sort the rows by time, or add a period column if a new period starts here.</source>
      <translation>Ordene las filas por tiempo, o agregue una columna period si aquí empieza otro periodo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>The probabilities sum to {total:.6g}, not to 1.</source>
      <translation>Las probabilidades suman {total:.6g}, no 1.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>The probabilities sum to {total:.6g}.</source>
      <translation>Las probabilidades suman {total:.6g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>Change them so that they sum to 1. For a third, enter =1/3.</source>
      <translation>Cámbielas para que sumen 1. Para un tercio, ingrese =1/3.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>Change them so that they sum to 100%. For a third, enter 100/3.</source>
      <translation>Cámbielas para que sumen 100%. Para un tercio, ingrese 100/3.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>No generator has the fuel '{fuel}', so its factors are unused.</source>
      <translation>Ningún generador usa el combustible '{fuel}', así que sus factores no se usan.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/time.py"/>
      <source>Spell it as in the fuel column of Generators.</source>
      <translation>Escríbalo como en la columna fuel de Generadores.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/traps.py"/>
      <source>Set costing to lifetime to plan for each year at its own demand.</source>
      <translation>Ponga costing en lifetime para planificar cada año con su propia demanda.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/traps.py"/>
      <source>Only year {years:g} is planned for, when demand is {factor:.3g} times today's. Every earlier year is costed at that demand too, so the plan may build too much too soon.</source>
      <translation>Solo se planifica el año {years:g}, cuando la demanda es {factor:.3g} veces la actual. Los años anteriores también se costean con esa demanda, por lo que el plan puede construir demasiado y muy pronto.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/traps.py"/>
      <source>To see what pays at first, solve again with a lower horizon_years, or run the study Horizons.</source>
      <translation>Para ver qué conviene al inicio, resuelva de nuevo con un horizon_years menor, o ejecute el estudio Horizontes.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/traps.py"/>
      <source>Only year {years:g} is planned for, when {item} has fallen to {share:.3g} of today's. The plan may be too small to serve the years before.</source>
      <translation>Solo se planifica el año {years:g}, cuando {item} ha bajado al {share:.3g} de su valor actual. El plan puede ser demasiado pequeño para los años anteriores.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/traps.py"/>
      <source>To size the plan for today's demand, set growth to 0.</source>
      <translation>Para dimensionar el plan con la demanda actual, ponga growth en 0.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/traps.py"/>
      <source>The reserve of {reserve:g} is smaller than one unit of {item}, {unit:g}. A unit may hold the reserve for its own loss, so the plan may not survive its trip.</source>
      <translation>La reserva de {reserve:g} es menor que una unidad de {item}, de {unit:g}. Una unidad puede mantener la reserva para su propia salida, por lo que el plan podría no soportar su disparo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/traps.py"/>
      <source>To cover the loss of any unit, set reserve_largest_unit_mw to {unit_mw:g}.</source>
      <translation>Para cubrir la salida de cualquier unidad, ponga reserve_largest_unit_mw en {unit_mw:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/traps.py"/>
      <source>If it must be replaced, give it a row of its own, with its size in {build}.</source>
      <translation>Si debe reemplazarse, dele una fila propia, con su tamaño en {build}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/traps.py"/>
      <source>If it wears out within the horizon, enter its retire_year.</source>
      <translation>Si agota su vida útil dentro del horizonte, ingrese su retire_year.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/traps.py"/>
      <source>Or set costing to lifetime, and enter its retire_year.</source>
      <translation>O ponga costing en lifetime, e ingrese su retire_year.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/traps.py"/>
      <source>{item} has a life of {lifetime_years:g} years, which applies only to what is added. What exists serves all {years:g} years, is never bought again, and pays no om_share.</source>
      <translation>{item} tiene una vida útil de {lifetime_years:g} años, que solo se aplica a lo que se añade. Lo existente sirve los {years:g} años, nunca se compra de nuevo y no paga om_share.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/traps.py"/>
      <source>Enter the yearly cost of what exists as {column}.</source>
      <translation>Ingrese el costo anual de lo que existe en {column}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/traps.py"/>
      <source>The fixed O&amp;M of what exists changes no plan, but it is missing from the total cost. Add it to that.</source>
      <translation>La O&amp;M fija de lo existente no cambia ningún plan, pero falta en el costo total. Súmela a ese costo.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/traps.py"/>
      <source>The om_share of {item} is unused, because it applies only to what is added.</source>
      <translation>El om_share de {item} no se usa, porque solo se aplica a lo que se añade.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/units.py"/>
      <source>It looks like a cost per kW. If so, multiply it by 1,000.</source>
      <translation>Parece un costo por kW. Si es así, multiplíquelo por 1000.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/units.py"/>
      <source>It looks like a cost per kWh. If so, multiply it by 1,000.</source>
      <translation>Parece un costo por kWh. Si es así, multiplíquelo por 1000.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/units.py"/>
      <source>It looks like kg a MWh. If so, divide it by 1,000.</source>
      <translation>Parece estar en kg por MWh. Si es así, divídalo por 1000.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/units.py"/>
      <source>It looks like per cent. For 1%, enter 0.01.</source>
      <translation>Parece un porcentaje. Para 1%, ingrese 0.01.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/units.py"/>
      <source>It looks like volts. If so, divide it by 1,000.</source>
      <translation>Parece estar en voltios. Si es así, divídalo por 1000.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/units.py"/>
      <source>It looks like per cent or kV. Enter a share of the nominal voltage, such as 0.95.</source>
      <translation>Parece estar en porcentaje o en kV. Ingrese una fracción de la tensión nominal, como 0.95.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/units.py"/>
      <source>It looks like per cent or kV. Enter a share of the nominal voltage, such as 1.05.</source>
      <translation>Parece estar en porcentaje o en kV. Ingrese una fracción de la tensión nominal, como 1.05.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/units.py"/>
      <source>It looks like metres. If so, divide it by 1,000.</source>
      <translation>Parece estar en metros. Si es así, divídalo por 1000.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/units.py"/>
      <source>It looks like the ohms of the whole line. If so, divide it by the length.</source>
      <translation>Parecen los ohmios de toda la línea. Si es así, divídalo por la longitud.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/units.py"/>
      <source>The {field} of {item} is {value:g}, which may be in the wrong unit, and {others} more are alike.</source>
      <translation>El valor de {field} de {item} es {value:g}, que puede estar en otra unidad, y hay {others} más así.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/units.py"/>
      <source>The discount_rate is {discount_rate:g} a year.</source>
      <translation>El discount_rate es de {discount_rate:g} al año.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/units.py"/>
      <source>It is a fraction: for 1%, enter 0.01.</source>
      <translation>Es una fracción: para 1%, ingrese 0.01.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/units.py"/>
      <source>The prices of '{key}' are at most {highest:g}, which may be in the wrong unit.</source>
      <translation>Los precios de '{key}' son como máximo {highest:g}, por lo que pueden estar en una unidad equivocada.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/units.py"/>
      <source>If they are too low, scale the series by 1,000 in Profiles.</source>
      <translation>Si son demasiado bajos, escale la serie por 1,000 en Perfiles.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/units.py"/>
      <source>The peak of {item} is {peak:,.6g}, and all supply together is {supply:,.6g}.</source>
      <translation>El pico de {item} es de {peak:,.6g}, y toda la oferta junta es de {supply:,.6g}.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/units.py"/>
      <source>If it is in kW, divide it by 1,000. If its profile is in MW already, enter 1.</source>
      <translation>Si está en kW, divídalo por 1000. Si su perfil ya está en MW, ingrese 1.</translation>
    </message>
    <message>
      <location filename="../../solver/case/validation/units.py"/>
      <source>Check the unit of both. If its profile holds power, use Normalise to 1 in Profiles.</source>
      <translation>Revise la unidad de ambos. Si su perfil contiene potencia, use Normalizar a 1 en Perfiles.</translation>
    </message>
    <message>
      <location filename="../../solver/engine/backends/second_look.py"/>
      <source>SCIP took over from HiGHS, because it found a cheaper point than the bound of HiGHS allowed.</source>
      <translation>SCIP relevó a HiGHS, porque halló un punto más barato de lo que permitía la cota de HiGHS.</translation>
    </message>
    <message>
      <location filename="../../solver/engine/benders/driver.py"/>
      <source>it met an unexpected error ({error})</source>
      <translation>encontró un error inesperado ({error})</translation>
    </message>
    <message>
      <location filename="../../solver/engine/benders/driver.py"/>
      <source>the dive found no plan</source>
      <translation>la inmersión no halló ningún plan</translation>
    </message>
    <message>
      <location filename="../../solver/engine/benders/driver.py"/>
      <source>the dive did not close the gap</source>
      <translation>la inmersión no cerró la brecha</translation>
    </message>
    <message>
      <location filename="../../solver/engine/benders/driver.py"/>
      <source>it found no feasible iterate with whole integers</source>
      <translation>no halló ningún iterado factible con valores enteros</translation>
    </message>
    <message>
      <location filename="../../solver/engine/benders/driver.py"/>
      <source>the master became infeasible after a feasible iterate had been found</source>
      <translation>el problema maestro se volvió infactible después de hallarse un iterado factible</translation>
    </message>
    <message>
      <location filename="../../solver/engine/benders/driver.py"/>
      <source>the time ran out</source>
      <translation>se agotó el tiempo</translation>
    </message>
    <message>
      <location filename="../../solver/engine/benders/driver.py"/>
      <source>its iterates stopped short of the gap</source>
      <translation>sus iterados no alcanzaron la brecha</translation>
    </message>
    <message>
      <location filename="../../solver/engine/benders/driver.py"/>
      <source>its best iterate gave no plan within the gap</source>
      <translation>su mejor iterado no dio ningún plan dentro de la brecha</translation>
    </message>
    <message>
      <location filename="../../solver/engine/benders/driver.py"/>
      <source>its best iterate cannot be operated with the integers and either-or rules that it relaxes</source>
      <translation>su mejor iterado no puede operarse con los enteros y las reglas de exclusión que relaja</translation>
    </message>
    <message>
      <location filename="../../solver/engine/benders/driver.py"/>
      <source>the integers and either-or rules of operation, which it relaxes, left a gap</source>
      <translation>los enteros y las reglas de exclusión de la operación, que relaja, dejaron una brecha</translation>
    </message>
    <message>
      <location filename="../../solver/engine/benders/in_out.py"/>
      <source>the subproblems stayed infeasible</source>
      <translation>los subproblemas siguieron siendo infactibles</translation>
    </message>
    <message>
      <location filename="../../solver/engine/benders/integer_master.py"/>
      <source>{solver} ended the master MILP as {status}</source>
      <translation>{solver} terminó el MILP maestro con el estado {status}</translation>
    </message>
    <message>
      <location filename="../../solver/engine/benders/integer_master.py"/>
      <source>the master MILP kept proposing the same investments</source>
      <translation>el MILP maestro siguió proponiendo las mismas inversiones</translation>
    </message>
    <message>
      <location filename="../../solver/engine/benders/iterates.py"/>
      <source>{symptom}, though the penalty on infeasibility was raised {count} times</source>
      <translation>{symptom}, aunque la penalización por infactibilidad se elevó {count} veces</translation>
    </message>
    <message>
      <location filename="../../solver/engine/benders/master.py"/>
      <source>neither GLOP nor HiGHS solved the master LP ({detail})</source>
      <translation>ni GLOP ni HiGHS resolvieron el LP maestro ({detail})</translation>
    </message>
    <message>
      <location filename="../../solver/engine/benders/nodes.py"/>
      <source>it did not converge in {count} iterations ({phase})</source>
      <translation>no convergió en {count} iteraciones ({phase})</translation>
    </message>
    <message>
      <location filename="../../solver/engine/benders/optimal_duals.py"/>
      <source>the master LP is infeasible</source>
      <translation>el LP maestro es infactible</translation>
    </message>
    <message>
      <location filename="../../solver/engine/benders/optimal_duals.py"/>
      <source>no feasible iterate came within the gap of the master's bound</source>
      <translation>ningún iterado factible quedó dentro de la brecha respecto de la cota del problema maestro</translation>
    </message>
    <message>
      <location filename="../../solver/engine/benders/starting.py"/>
      <source>no starting point was found that keeps the limits on the investments</source>
      <translation>no se halló un punto de partida que respete los límites de las inversiones</translation>
    </message>
    <message>
      <location filename="../../solver/engine/benders/subproblem.py"/>
      <source>a subproblem is infeasible whatever is built</source>
      <translation>un subproblema es infactible se construya lo que se construya</translation>
    </message>
    <message>
      <location filename="../../solver/engine/benders/subproblem.py"/>
      <source>GLOP ended a subproblem as {status} ({detail})</source>
      <translation>GLOP terminó un subproblema con el estado {status} ({detail})</translation>
    </message>
    <message>
      <location filename="../../solver/engine/direct.py"/>
      <source>it called the case infeasible after finding a plan</source>
      <translation>declaró infactible el caso después de encontrar un plan</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"/>
      <source>The direct search was asked for.</source>
      <translation>Se pidió la búsqueda directa.</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"/>
      <source>Benders decomposition cannot be used, because {reason}.</source>
      <translation>No se puede usar la descomposición de Benders, porque {reason}.</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"/>
      <source>Benders decomposition was asked for.</source>
      <translation>Se pidió la descomposición de Benders.</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"/>
      <source>{operation:,} columns of operation depend on {investments:,} of investment</source>
      <translation>{operation:,} columnas de operación dependen de {investments:,} de inversión</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"/>
      <source>The direct search was chosen, because only {reason}.</source>
      <translation>Se eligió la búsqueda directa, porque solo {reason}.</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"/>
      <source>Benders decomposition was chosen, because {reason}.</source>
      <translation>Se eligió la descomposición de Benders, porque {reason}.</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"/>
      <source>Benders cuts are weak on a design with {count:,} fixed charges</source>
      <translation>los cortes de Benders son débiles en un diseño con {count:,} cargos fijos</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"/>
      <source>The direct search was chosen, because {reason}.</source>
      <translation>Se eligió la búsqueda directa, porque {reason}.</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"/>
      <source>A dive was chosen, with the direct search to close its gap, because {reason}.</source>
      <translation>Se eligió una heurística de inmersión, con la búsqueda directa para cerrar su brecha, porque {reason}.</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"/>
      <source>there is no operation to decompose</source>
      <translation>no hay operación que descomponer</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"/>
      <source>a size has so large a limit that cuts would lose their accuracy on the way to it</source>
      <translation>un tamaño tiene un límite tan grande que los cortes perderían su precisión antes de alcanzarlo</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"/>
      <source>a big-M is so large that the master's bounds could not be trusted</source>
      <translation>una M grande es tan alta que las cotas del problema maestro no serían fiables</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"/>
      <source>Benders decomposition handed over to the direct search, because {reason}.</source>
      <translation>La descomposición de Benders cedió el paso a la búsqueda directa, por este motivo: {reason}.</translation>
    </message>
    <message>
      <location filename="../../solver/formulation/diagnosis/site_rules.py"/>
      <source>Supply and demand would balance without the blackouts in the availability_profile of {names}.</source>
      <translation>La oferta y la demanda se equilibrarían sin los apagones del availability_profile de {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/formulation/diagnosis/site_rules.py"/>
      <source>Supply and demand would balance without the net_metering of {names}, which limits a year's sales.</source>
      <translation>La oferta y la demanda se equilibrarían sin el net_metering de {names}, que limita las ventas de un año.</translation>
    </message>
    <message>
      <location filename="../../solver/formulation/diagnosis/site_rules.py"/>
      <source>Supply and demand would balance without the lifetime_cycles of {names}, which limit a year's use.</source>
      <translation>La oferta y la demanda se equilibrarían sin los lifetime_cycles de {names}, que limitan el uso de un año.</translation>
    </message>
    <message>
      <location filename="../../solver/formulation/diagnosis/site_rules.py"/>
      <source>Supply and demand would balance if nothing were in the column requires of {names}.</source>
      <translation>La oferta y la demanda se equilibrarían si la columna requires de {names} estuviera vacía.</translation>
    </message>
    <message>
      <location filename="../../solver/formulation/export.py"/>
      <source>The name '{file}' does not end in .mps. Give it a name that does.</source>
      <translation>El nombre '{file}' no termina en .mps. Indique un nombre con esa terminación.</translation>
    </message>
    <message>
      <location filename="../../solver/formulation/export.py"/>
      <source>With network set to ac, a plan comes from a series of linear models, so there is no one model to write.</source>
      <translation>Con network en ac, el plan resulta de una serie de modelos lineales, así que no hay un único modelo que escribir.</translation>
    </message>
    <message>
      <location filename="../../solver/formulation/export.py"/>
      <source>Set network to dc to write the model without voltages, reactive power and AC losses.</source>
      <translation>Cambie network a dc para escribir el modelo sin tensiones, potencia reactiva ni pérdidas de CA.</translation>
    </message>
    <message>
      <location filename="../../solver/formulation/export.py"/>
      <source>With every outage written out, the model would have over {rows:,} more rows.</source>
      <translation>Con todas las contingencias escritas, el modelo tendría más de {rows:,} filas adicionales.</translation>
    </message>
    <message>
      <location filename="../../solver/formulation/export.py"/>
      <source>Use fewer steps or outages, or set security to none to write the model without them.</source>
      <translation>Use menos pasos o contingencias, o ponga security en none para escribir el modelo sin ellas.</translation>
    </message>
    <message>
      <location filename="../../solver/formulation/export.py"/>
      <source>The model has a big-M of {size:.3g}, on {column}, which can make a solver prove a wrong cost. Enter realistic limits on the new sizes, and write it again.</source>
      <translation>El modelo tiene una M grande de {size:.3g}, en {column}, que puede llevar a un solucionador a demostrar un costo erróneo. Ingrese límites realistas para los tamaños nuevos y vuelva a escribirlo.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The name of the site or the area.</source>
      <translation>El nombre del sitio o del área.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Today's highest hourly demand of the year.</source>
      <translation>La mayor demanda horaria del año, hoy.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Today's demand on an average day.</source>
      <translation>La demanda de un día medio, hoy.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Energy a day</source>
      <translation>Energía al día</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Today's demand in a year.</source>
      <translation>La demanda de un año, hoy.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Energy a year</source>
      <translation>Energía al año</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The kind of load gives the demand a made-up daily shape.</source>
      <translation>El tipo de carga da a la demanda una curva diaria inventada.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Kind of load</source>
      <translation>Tipo de carga</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Village</source>
      <translation>Rural</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Town</source>
      <translation>Urbana</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The generators that burn fuel and are there already.</source>
      <translation>Los generadores a combustible que ya existen.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Diesel</source>
      <translation>Diésel</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>What the area's thermal plants cost to run.</source>
      <translation>Lo que cuesta operar las centrales térmicas del área.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Running cost</source>
      <translation>Costo de operación</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The hydro plants that are there already.</source>
      <translation>Las centrales hidráulicas que ya existen.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The wind turbines that are there already.</source>
      <translation>Los aerogeneradores que ya existen.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The PV that is there already.</source>
      <translation>La potencia FV que ya existe.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>PV</source>
      <translation>FV</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The battery that is there already.</source>
      <translation>La batería que ya existe.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Battery</source>
      <translation>Batería</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Whether plants and batteries may be built here.</source>
      <translation>Si aquí se pueden construir centrales y baterías.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>New plants</source>
      <translation>Obra nueva</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The length of the route.</source>
      <translation>La longitud del trazado.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The rating of the circuit that is there already. Give each circuit a row.</source>
      <translation>La capacidad del circuito que ya existe. Use una fila por circuito.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Rating today</source>
      <translation>Existente</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Whether new circuits may be built on this route.</source>
      <translation>Si pueden construirse circuitos nuevos en esta ruta.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>May add</source>
      <translation>Nueva</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The title of the case and of its report.</source>
      <translation>El título del caso y de su informe.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The currency of all the prices that you enter.</source>
      <translation>La moneda de todos los precios que usted ingresa.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>How much of your currency a US dollar buys. It converts only the prices that are assumed.</source>
      <translation>Cuánto vale un dólar estadounidense en su moneda. Solo convierte los precios supuestos.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>One US dollar</source>
      <translation>Un dólar (USD)</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The climate gives assumed figures of sun, wind and temperature.</source>
      <translation>El clima da cifras supuestas de sol, viento y temperatura.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Climate</source>
      <translation>Clima</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Dry tropics</source>
      <translation>Trópico seco</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Humid tropics</source>
      <translation>Trópico húmedo</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Desert</source>
      <translation>Desierto</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Tropical highlands</source>
      <translation>Sierra tropical</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Mediterranean</source>
      <translation>Mediterráneo</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Temperate, cloudy</source>
      <translation>Templado, nuboso</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Daily insolation on the horizontal. Enter the year's mean, which is spread over the seasons, or twelve values from January with ; between them.</source>
      <translation>Insolación diaria sobre la horizontal. Ingrese la media del año, que se reparte entre las estaciones, o doce valores desde enero separados por ;.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The year's mean wind speed, 10 m above the ground.</source>
      <translation>La velocidad media anual del viento, a 10 m del suelo.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Wind at 10 m</source>
      <translation>Viento a 10 m</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The share of its rating that hydro has water for, in every hour. Enter one value, or twelve from January with ; between them.</source>
      <translation>La parte de su potencia para la que la hidráulica tiene agua, en cada hora. Ingrese un valor, o doce desde enero separados por ;.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Hydro available</source>
      <translation>Hidráulica disponible</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>How much the demand grows each year.</source>
      <translation>Cuánto crece la demanda cada año.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The price of a litre of diesel, delivered.</source>
      <translation>El precio de un litro de diésel, puesto en el sitio.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Diesel price</source>
      <translation>Precio del diésel</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The diesel that a set burns, on average over its loads.</source>
      <translation>El diésel que consume un grupo, en promedio a sus distintas cargas.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The price of energy from the grid.</source>
      <translation>El precio de la energía de la red.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Price of grid power</source>
      <translation>Precio de la red</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The price in the peak hours. Blank is one price all day.</source>
      <translation>El precio en las horas de punta. En blanco, hay un solo precio todo el día.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Peak-hour price</source>
      <translation>Precio de punta</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Paid on each month's highest purchase.</source>
      <translation>Se paga por la mayor compra de cada mes.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>What exports earn. Blank allows none.</source>
      <translation>Lo que se cobra por exportar. En blanco, no se exporta.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Price of exports</source>
      <translation>Precio de venta</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>How often the grid fails. Blank is never.</source>
      <translation>Cuántas veces falla la red. En blanco, nunca.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Blackouts a year</source>
      <translation>Apagones al año</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>How long a blackout lasts, on average.</source>
      <translation>Cuánto dura un apagón, en promedio.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Length of a blackout</source>
      <translation>Duración del apagón</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The installed price of new generators.</source>
      <translation>El precio instalado de los generadores nuevos.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Generator price</source>
      <translation>Precio del generador</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The installed price of PV, with its inverters.</source>
      <translation>El precio instalado de la FV, con sus inversores.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>PV price</source>
      <translation>Precio de la FV</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The installed price of wind turbines.</source>
      <translation>El precio instalado de los aerogeneradores.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Turbine price</source>
      <translation>Precio del aerogenerador</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The installed price of a battery, with its converter.</source>
      <translation>El precio instalado de una batería, con su convertidor.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Battery price</source>
      <translation>Precio de la batería</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The most that may be added at each site or area.</source>
      <translation>Lo máximo que puede agregarse en cada sitio o área.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Generators, at most</source>
      <translation>Generadores, máx.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>PV, at most</source>
      <translation>FV, máx.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Battery, at most</source>
      <translation>Batería, máx.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Wind, at most</source>
      <translation>Eólica, máx.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The price of a km of one new circuit.</source>
      <translation>El precio de un km de un circuito nuevo.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Line price</source>
      <translation>Precio de la línea</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The length of a line to the grid.</source>
      <translation>La longitud de una línea hasta la red.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Distance to the grid</source>
      <translation>Distancia a la red</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The rating of one new circuit.</source>
      <translation>La capacidad de un circuito nuevo.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Rating of a circuit</source>
      <translation>Cada circuito</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The most new circuits that one route may get.</source>
      <translation>El máximo de circuitos nuevos que puede recibir una ruta.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>New circuits, at most</source>
      <translation>Circuitos nuevos, máx.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The voltage of all the lines.</source>
      <translation>La tensión de todas las líneas.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Voltage</source>
      <translation>Tensión</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The reactance of a km of one circuit.</source>
      <translation>La reactancia de un km de un circuito.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The plan must survive the loss of any one circuit, with no plant redispatched.</source>
      <translation>El plan debe soportar la pérdida de cualquier circuito, sin redespachar ninguna central.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Survive the loss of a circuit (N-1)</source>
      <translation>Soportar la pérdida de un circuito (N-1)</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The years over which costs are counted.</source>
      <translation>Los años en los que se cuentan los costos.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Project life</source>
      <translation>Vida del proyecto</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The year of the first purchases.</source>
      <translation>El año de las primeras compras.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>First year</source>
      <translation>Primer año</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The plan may buy once in this many years.</source>
      <translation>El plan puede comprar una vez cada tantos años.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Years between purchases</source>
      <translation>Años entre compras</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>The year is run as this many of its days. Days with monthly peaks or blackouts may come on top.</source>
      <translation>El año se opera con esta cantidad de sus días. Pueden agregarse los días con picos mensuales o apagones.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/answers.py"/>
      <source>Representative days</source>
      <translation>Días representativos</translation>
    </message>
    <message>
      <location filename="../../solver/guided/drafting.py"/>
      <source>Off-grid site</source>
      <translation>Sitio aislado</translation>
    </message>
    <message>
      <location filename="../../solver/guided/drafting.py"/>
      <source>Grid-tied site</source>
      <translation>Sitio conectado a la red</translation>
    </message>
    <message>
      <location filename="../../solver/guided/drafting.py"/>
      <source>Linked microgrids</source>
      <translation>Microrredes enlazadas</translation>
    </message>
    <message>
      <location filename="../../solver/guided/drafting.py"/>
      <source>Transmission study</source>
      <translation>Estudio de transmisión</translation>
    </message>
    <message>
      <location filename="../../solver/guided/drafting.py"/>
      <source>Area {number}</source>
      <translation>Área {number}</translation>
    </message>
    <message>
      <location filename="../../solver/guided/drafting.py"/>
      <source>Site {number}</source>
      <translation>Sitio {number}</translation>
    </message>
    <message>
      <location filename="../../solver/guided/drafting.py"/>
      <source>Site</source>
      <translation>Sitio</translation>
    </message>
    <message>
      <location filename="../../solver/guided/drafting.py"/>
      <source>Assumed. With no fuel to fall back on, dull spells decide the sizes.</source>
      <translation>Supuesto. Sin combustible de respaldo, las rachas nubladas deciden los tamaños.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/drafting.py"/>
      <source>Assumed, to solve sooner. It adds {share:.1f} to the demand.</source>
      <translation>Supuesto, para resolver antes. Agrega {share:.1f} a la demanda.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/networks.py"/>
      <source>Line to the grid</source>
      <translation>Línea a la red</translation>
    </message>
    <message>
      <location filename="../../solver/guided/networks.py"/>
      <source>Grid power</source>
      <translation>Energía de la red</translation>
    </message>
    <message>
      <location filename="../../solver/guided/plants.py"/>
      <source>Diesel fuel</source>
      <translation>Combustible diésel</translation>
    </message>
    <message>
      <location filename="../../solver/guided/plants.py"/>
      <source>diesel</source>
      <translation>diésel</translation>
    </message>
    <message>
      <location filename="../../solver/guided/plants.py"/>
      <source>Diesel sets</source>
      <translation>Grupos diésel</translation>
    </message>
    <message>
      <location filename="../../solver/guided/plants.py"/>
      <source>Existing diesel</source>
      <translation>Diésel existente</translation>
    </message>
    <message>
      <location filename="../../solver/guided/plants.py"/>
      <source>New diesel</source>
      <translation>Diésel nuevo</translation>
    </message>
    <message>
      <location filename="../../solver/guided/plants.py"/>
      <source>Existing thermal</source>
      <translation>Térmica existente</translation>
    </message>
    <message>
      <location filename="../../solver/guided/plants.py"/>
      <source>Existing hydro</source>
      <translation>Hidráulica existente</translation>
    </message>
    <message>
      <location filename="../../solver/guided/plants.py"/>
      <source>New gas plant</source>
      <translation>Central de gas nueva</translation>
    </message>
    <message>
      <location filename="../../solver/guided/plants.py"/>
      <source>Existing PV</source>
      <translation>FV existente</translation>
    </message>
    <message>
      <location filename="../../solver/guided/plants.py"/>
      <source>Existing wind</source>
      <translation>Eólica existente</translation>
    </message>
    <message>
      <location filename="../../solver/guided/plants.py"/>
      <source>Wind turbines</source>
      <translation>Aerogeneradores</translation>
    </message>
    <message>
      <location filename="../../solver/guided/plants.py"/>
      <source>Existing battery</source>
      <translation>Batería existente</translation>
    </message>
    <message>
      <location filename="../../solver/guided/recipes.py"/>
      <source>Place</source>
      <translation>Lugar</translation>
    </message>
    <message>
      <location filename="../../solver/guided/recipes.py"/>
      <source>Grid</source>
      <translation>Red</translation>
    </message>
    <message>
      <location filename="../../solver/guided/recipes.py"/>
      <source>Village load</source>
      <translation>Carga rural</translation>
    </message>
    <message>
      <location filename="../../solver/guided/recipes.py"/>
      <source>Town load</source>
      <translation>Carga urbana</translation>
    </message>
    <message>
      <location filename="../../solver/guided/recipes.py"/>
      <source>Commercial load</source>
      <translation>Carga comercial</translation>
    </message>
    <message>
      <location filename="../../solver/guided/recipes.py"/>
      <source>Industrial load</source>
      <translation>Carga industrial</translation>
    </message>
    <message>
      <location filename="../../solver/guided/recipes.py"/>
      <source>The hours of each day at the peak-hour price. 18; 19 is from 18:00 to 20:00.</source>
      <translation>Las horas de cada día con el precio de horas de punta. 18; 19 es de 18:00 a 20:00.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/recipes.py"/>
      <source>Peak hours</source>
      <translation>Horas de punta</translation>
    </message>
    <message>
      <location filename="../../solver/guided/recipes.py"/>
      <source>Solar resource</source>
      <translation>Recurso solar</translation>
    </message>
    <message>
      <location filename="../../solver/guided/recipes.py"/>
      <source>PV output</source>
      <translation>Producción FV</translation>
    </message>
    <message>
      <location filename="../../solver/guided/recipes.py"/>
      <source>Wind resource</source>
      <translation>Recurso eólico</translation>
    </message>
    <message>
      <location filename="../../solver/guided/recipes.py"/>
      <source>Turbine output</source>
      <translation>Producción eólica</translation>
    </message>
    <message>
      <location filename="../../solver/guided/recipes.py"/>
      <source>Grid availability</source>
      <translation>Disponibilidad de la red</translation>
    </message>
    <message>
      <location filename="../../solver/guided/recipes.py"/>
      <source>Tariff</source>
      <translation>Tarifa</translation>
    </message>
    <message>
      <location filename="../../solver/guided/recipes.py"/>
      <source>Off-peak</source>
      <translation>Fuera de punta</translation>
    </message>
    <message>
      <location filename="../../solver/guided/refusals.py"/>
      <source>That is far below any usual price. Check its unit, and write thousands with no dot or comma, which may be read as the decimal mark.</source>
      <translation>Está muy por debajo de cualquier precio habitual. Revise su unidad, y escriba los miles sin punto ni coma, que pueden leerse como separador decimal.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/refusals.py"/>
      <source>That is far above any usual price. Check its unit.</source>
      <translation>Está muy por encima de cualquier precio habitual. Revise su unidad.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/refusals.py"/>
      <source>Enter a whole number.</source>
      <translation>Ingrese un número entero.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/refusals.py"/>
      <source>Give one site, or several for linked microgrids or a transmission study.</source>
      <translation>Indique un sitio, o varios para microrredes enlazadas o un estudio de transmisión.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/refusals.py"/>
      <source>Choose two different ends.</source>
      <translation>Elija dos extremos distintos.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/refusals.py"/>
      <source>Nothing of this name is assumed for these answers.</source>
      <translation>Con estas respuestas no se supone nada con este nombre.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/refusals.py"/>
      <source>That is too large.</source>
      <translation>Es demasiado grande.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/refusals.py"/>
      <source>Enter one value, or twelve from January, with ; between them.</source>
      <translation>Ingrese un valor, o doce desde enero separados por ;.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/refusals.py"/>
      <source>Enter 24 values from midnight, with ; between them.</source>
      <translation>Ingrese 24 valores desde la medianoche, separados por ;.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/refusals.py"/>
      <source>Enter one number.</source>
      <translation>Ingrese un solo número.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/refusals.py"/>
      <source>Enter a value above 0.</source>
      <translation>Ingrese un valor mayor que 0.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/refusals.py"/>
      <source>That gives {month} more sun than a clear sky does at a latitude of {latitude:g}°. Enter kWh/m² a day on the horizontal, and check the sign of the latitude.</source>
      <translation>Eso da a {month} más sol que un cielo despejado a una latitud de {latitude:g}°. Ingrese kWh/m² al día sobre la horizontal, y revise el signo de la latitud.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/refusals.py"/>
      <source>The grid would be off for over half the year. Enter fewer or shorter blackouts.</source>
      <translation>La red faltaría más de medio año. Ingrese menos apagones, o más cortos.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/refusals.py"/>
      <source>Enter a currency, such as USD.</source>
      <translation>Ingrese una moneda, como USD.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/refusals.py"/>
      <source>Enter the exchange rate, since the assumed prices are in US dollars.</source>
      <translation>Ingrese el tipo de cambio, pues los precios supuestos están en dólares.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/refusals.py"/>
      <source>Enter the length of the line.</source>
      <translation>Ingrese la longitud de la línea.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/refusals.py"/>
      <source>No diesel set burns that. Most burn 0.25 to 0.4 l for each kWh.</source>
      <translation>Ningún grupo diésel consume eso. La mayoría consume de 0.25 a 0.4 l por kWh.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/refusals.py"/>
      <source>Enter the share of its rating that hydro has water for, such as 60%.</source>
      <translation>Ingrese la parte de su potencia para la que la hidráulica tiene agua, como 60%.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/refusals.py"/>
      <source>Nothing could supply the demand. Tick a source, or enter one that exists.</source>
      <translation>Nada podría abastecer la demanda. Marque una fuente, o ingrese una que exista.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/refusals.py"/>
      <source>Another row has this name. Choose another.</source>
      <translation>Otra fila tiene este nombre. Elija otro.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/refusals.py"/>
      <source>Give the demand by its peak or by its energy only.</source>
      <translation>Indique la demanda solo por su pico o solo por su energía.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/refusals.py"/>
      <source>That is too small to plan for. Check its unit.</source>
      <translation>Es demasiado pequeña para planificarla. Revise su unidad.</translation>
    </message>
    <message>
      <location filename="../../solver/guided/refusals.py"/>
      <source>Enter today's demand.</source>
      <translation>Ingrese la demanda de hoy.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>Synthetic</source>
      <translation>Sintética</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>Imported</source>
      <translation>Importada</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>Modelled from weather data</source>
      <translation>Modelada con datos meteorológicos</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>Entered</source>
      <translation>Ingresada</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>Given as an input. The source is not recorded.</source>
      <translation>Dato de entrada. No consta su origen.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>The series now differs from what these inputs give, so one of the two has been edited.</source>
      <translation>La serie ya no coincide con lo que dan estos datos, por lo que se ha editado una de las dos cosas.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>The values have been edited since.</source>
      <translation>Los valores se editaron después.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>From the file {file}.</source>
      <translation>Del archivo {file}.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>A generic daily shape.</source>
      <translation>Una curva diaria genérica.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>Worked out from the periods and the prices of the tariff.</source>
      <translation>Calculada con los periodos y los precios de la tarifa.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>The insolation is assumed, and is not the site's own.</source>
      <translation>La insolación es un supuesto, y no la del sitio.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>The position is assumed.</source>
      <translation>La ubicación es un supuesto.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>The wind speed is assumed, and is not the site's own.</source>
      <translation>La velocidad del viento es un supuesto, y no la del sitio.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>The daily curve is assumed, and is not the site's own.</source>
      <translation>La curva diaria es un supuesto, y no la del sitio.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>The number of outages is assumed.</source>
      <translation>El número de cortes es un supuesto.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>the series '{name}'</source>
      <translation>la serie '{name}'</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>Losses before the inverter are {losses:g}.</source>
      <translation>Las pérdidas antes del inversor son del {losses:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>PV output for the irradiance of {file}.</source>
      <translation>Producción fotovoltaica con la irradiancia de {file}.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>PV output in a generated year of weather, at latitude {latitude:g} and longitude {longitude:g}, with a mean daily insolation of {insolation:.3g} kWh/m².</source>
      <translation>Producción fotovoltaica en un año meteorológico generado, en la latitud {latitude:g} y la longitud {longitude:g}, con una insolación diaria media de {insolation:.3g} kWh/m².</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>The turbine has a generic power curve, and a hub at {height:g} m.</source>
      <translation>La turbina tiene una curva de potencia genérica, y el buje a {height:g} m.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>The turbine has its own power curve, and a hub at {height:g} m.</source>
      <translation>La turbina tiene su propia curva de potencia, y el buje a {height:g} m.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>Turbine output for the wind speeds of {file}.</source>
      <translation>Producción de la turbina con las velocidades de viento de {file}.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>Turbine output in a generated year of wind, with a mean of {speed:.3g} m/s at {height:g} m.</source>
      <translation>Producción de la turbina en un año de viento generado, con una media de {speed:.3g} m/s a {height:g} m.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>Turbine output in a generated year of wind, with a Weibull scale of {speed:.3g} m/s at {height:g} m.</source>
      <translation>Producción de la turbina en un año de viento generado, con una escala de Weibull de {speed:.3g} m/s a {height:g} m.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>A year generated from a daily curve.</source>
      <translation>Un año generado a partir de una curva diaria.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>A year generated from a generic daily shape ({shape}).</source>
      <translation>Un año generado a partir de una curva diaria genérica ({shape}).</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>It varies at random by {daily:g} from day to day, and by {hourly:g} from hour to hour.</source>
      <translation>Varía al azar un {daily:g} de un día a otro, y un {hourly:g} de una hora a otra.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>Outages placed at random, {count:g} a year, with a mean length of {hours:g} h.</source>
      <translation>Cortes situados al azar, {count:g} al año, con una duración media de {hours:g} h.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/origins.py"/>
      <source>Cuts by a weekly timetable.</source>
      <translation>Cortes según un horario semanal.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/reduction/calendars.py"/>
      <source>A reduction by months needs one year, and the case has {count} days. Choose days instead.</source>
      <translation>Una reducción por meses necesita un año, y el caso tiene {count} días. Elija días en su lugar.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/reduction/calendars.py"/>
      <source>Night, daylight and evening need three steps a day or more. Choose another method.</source>
      <translation>Noche, día y tarde necesitan tres pasos diarios o más. Elija otro método.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/reduction/days.py"/>
      <source>The sheet Full year profiles has a fault.</source>
      <translation>La hoja Full year profiles tiene un error.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/reduction/days.py"/>
      <source>The case's periods have different weights, so they stand for a year already. Start from one period that has every step of the year.</source>
      <translation>Los periodos del caso tienen pesos distintos, así que ya representan un año. Parta de un solo periodo con todos los pasos del año.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/reduction/days.py"/>
      <source>Days need equal steps that divide 24 hours. Import the series at such a step.</source>
      <translation>Los días necesitan pasos iguales que dividan 24 horas. Importe las series con un paso así.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/reduction/days.py"/>
      <source>The case's {steps:,} steps are no whole number of days of {per_day}. Delete {over} steps, or add {missing}.</source>
      <translation>Los {steps:,} pasos del caso no son un número entero de días de {per_day}. Elimine {over} pasos, o agregue {missing}.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/reduction/essentials.py"/>
      <source>It has {count} real days in all, since each month's peaks under the demand charges and the worst blackouts are kept on top of what was asked for.</source>
      <translation>Tiene {count} días reales en total, porque además de lo pedido se conservan los picos de cada mes bajo los cargos por demanda y los peores apagones.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/reduction/essentials.py"/>
      <source>'{name}' is 0 for {hours:,.4g} hours a year, and {longest:.4g} at a stretch. In the full year it is {full:,.4g} and {full_longest:.4g}.</source>
      <translation>'{name}' vale 0 durante {hours:,.4g} horas al año, y {longest:.4g} seguidas. En el año completo son {full:,.4g} y {full_longest:.4g}.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/blackouts.py"/>
      <source>The plan foresees these outages, and fills its storage before each. A real site gets no warning of a random one, so check the plan with a controller.</source>
      <translation>El plan prevé estos apagones, y llena su almacenamiento antes de cada uno. Un sitio real no recibe aviso de uno aleatorio, así que verifique el plan con un controlador.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/blackouts.py"/>
      <source>The recipe has no blackout. Enter outages_per_year, or hours in the timetable.</source>
      <translation>La receta no tiene apagones. Ingrese outages_per_year, u horas en el horario.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/blackouts.py"/>
      <source>The grid is off {count:,.4g} times a year, for {hours:,.4g} hours in all. The longest outage is {longest:.4g} h.</source>
      <translation>La red falla {count:,.4g} veces al año, {hours:,.4g} horas en total. El apagón más largo dura {longest:.4g} h.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/blackouts.py"/>
      <source>The timetable does not fit the case's steps, since a step would be off for only part of the time that it stands for. Use a year of hours, and choose representative periods afterwards.</source>
      <translation>El horario no encaja en los pasos del caso, porque un paso quedaría sin red solo una parte del tiempo que representa. Use un año de horas, y elija después los periodos representativos.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/blackouts.py"/>
      <source>The {field} must be whole numbers, with ; between them.</source>
      <translation>Los valores de {field} deben ser números enteros, separados por ;.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/blackouts.py"/>
      <source>Random outages need their mean_duration_h. Enter it, in hours.</source>
      <translation>Los apagones aleatorios necesitan su mean_duration_h. Ingrésela, en horas.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/blackouts.py"/>
      <source>Random outages need a year of equal steps, since a typical day would repeat its outage every time. Start from a year, and choose representative periods afterwards.</source>
      <translation>Los apagones aleatorios necesitan un año de pasos iguales, porque un día típico repetiría su apagón cada vez. Parta de un año, y elija después los periodos representativos.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/blackouts.py"/>
      <source>That is less than one outage of one step in all. Enter more or longer outages, or make several years.</source>
      <translation>Eso es menos de un apagón de un paso en total. Ingrese apagones más frecuentes o más largos, o genere varios años.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/blackouts.py"/>
      <source>No outage can be shorter than a step of {step:.4g} h. So there are fewer, and their hours are kept.</source>
      <translation>Ningún apagón puede durar menos que un paso de {step:.4g} h. Por eso hay menos, y se conservan sus horas.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/blackouts.py"/>
      <source>The {name} has {count} values. Enter 24 from midnight, with ; between them.</source>
      <translation>{name} tiene {count} valores. Ingrese 24 desde la medianoche, separados por punto y coma.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/blackouts.py"/>
      <source>No outage could ever start. Enter monthly_factors and hourly_factors above 0.</source>
      <translation>Ningún apagón podría empezar. Ingrese monthly_factors y hourly_factors mayores que 0.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/blackouts.py"/>
      <source>The outages do not fit into the year without touching. Enter fewer or shorter ones, a lower duration_spread, or more months and hours in which they may start.</source>
      <translation>Los apagones no caben en el año sin tocarse. Ingrese menos o más cortos, un duration_spread menor, o más meses y horas en que puedan empezar.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/clock.py"/>
      <source>Saturdays and Sundays are found from the timestamps.</source>
      <translation>Los sábados y domingos se obtienen de las marcas de tiempo.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/clock.py"/>
      <source>The steps have no dates, so their days are those of a year that starts on Sunday 1 January, as in a made year of demand. If your demand's weekends fall otherwise, give it timestamps.</source>
      <translation>Los pasos no tienen fechas, así que sus días son los de un año que empieza el domingo 1 de enero, como en un año de demanda generado. Si los fines de semana de su demanda caen en otros días, póngale marcas de tiempo.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/clock.py"/>
      <source>The steps have no dates, so their days are those of a leap year that starts on Monday 1 January, as in a made year of demand. If your demand's weekends fall otherwise, give it timestamps.</source>
      <translation>Los pasos no tienen fechas, así que sus días son los de un año bisiesto que empieza el lunes 1 de enero, como en un año de demanda generado. Si los fines de semana de su demanda caen en otros días, póngale marcas de tiempo.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/clock.py"/>
      <source>The periods have no dates, so each starts at midnight.</source>
      <translation>Los periodos no tienen fechas, así que cada uno empieza a medianoche.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/clock.py"/>
      <source>These periods are taken for weekdays or weekends by their names: {names}.</source>
      <translation>Por sus nombres, estos periodos se toman como días laborables o fines de semana: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/clock.py"/>
      <source>A period of a week or more starts on a Sunday.</source>
      <translation>Un periodo de una semana o más empieza en domingo.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/clock.py"/>
      <source>A period that is not named 'weekday' or 'weekend' stands for all the days of the week, and gets their mean.</source>
      <translation>Un periodo que no se llame 'laborable' ni 'fin de semana' representa todos los días de la semana, y recibe su media.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/clock.py"/>
      <source>Steps with no month get the mean of all the months. Add a series 'month' to tell them apart.</source>
      <translation>Los pasos sin mes reciben la media de todos los meses. Agregue una serie 'month' para distinguirlos.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/demand.py"/>
      <source>The weekend has a shape and the weekday has none. Enter both, in one unit.</source>
      <translation>El fin de semana tiene forma y el día laborable no. Ingrese ambos, en una misma unidad.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/demand.py"/>
      <source>The demand is 0 all year. Enter a weekday and monthly_factors with a value above 0.</source>
      <translation>La demanda es 0 todo el año. Ingrese weekday y monthly_factors con algún valor mayor que 0.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/making.py"/>
      <source>The hours are made up from your figures, not measured.</source>
      <translation>Las horas se generan a partir de sus cifras; no son medidas.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/making.py"/>
      <source>The case's periods have no dates, so each gets the year's mean day, with no dull or calm spell. That makes storage look smaller than it must be. For a real plan, start from a year and choose representative periods.</source>
      <translation>Los periodos del caso no tienen fechas, así que cada uno recibe el día medio del año, sin rachas nubladas ni de calma. Eso hace que el almacenamiento parezca menor de lo necesario. Para un plan real, parta de un año y elija periodos representativos.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/making.py"/>
      <source>A recipe's name cannot have an @, which marks a scenario. Choose another.</source>
      <translation>El nombre de una receta no puede llevar @, que marca un escenario. Elija otro.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/making.py"/>
      <source>Measured weather needs steps with dates, or a whole year of them. Import it with its dates.</source>
      <translation>Los datos meteorológicos medidos necesitan pasos con fechas, o un año entero de pasos. Impórtelos con sus fechas.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/making.py"/>
      <source>The peak is 1, and the load factor {factor:.1f}.</source>
      <translation>El pico es 1, y el factor de carga, {factor:.1f}.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/making.py"/>
      <source>The {field} is '{name}', which is no other series of the case. {hint}Import it first.</source>
      <translation>El valor de {field} es '{name}', que no es otra serie del caso. {hint}Impórtela primero.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/making.py"/>
      <source>The series '{name}' has gaps. Fill them, or import it again with them filled.</source>
      <translation>La serie '{name}' tiene huecos. Rellénelos, o impórtela de nuevo con los huecos rellenos.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/making.py"/>
      <source>The case had no time zone, and gets UTC{offset_h:+g} from the longitude.</source>
      <translation>El caso no tenía zona horaria, y toma UTC{offset_h:+g} de la longitud.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/making.py"/>
      <source>{energy:,.0f} kWh a year for each kW of modules, from {insolation:,.0f} kWh/m² at the best tilt of {tilt:g}°.</source>
      <translation>{energy:,.0f} kWh al año por cada kW de módulos, a partir de {insolation:,.0f} kWh/m² con la mejor inclinación, de {tilt:g}°.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/making.py"/>
      <source>{energy:,.0f} kWh a year for each kW of modules, from {insolation:,.0f} kWh/m² at a tilt of {tilt:g}°.</source>
      <translation>{energy:,.0f} kWh al año por cada kW de módulos, a partir de {insolation:,.0f} kWh/m² con una inclinación de {tilt:g}°.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/making.py"/>
      <source>Measured wind needs steps of an hour or less, since output is not linear in speed.</source>
      <translation>El viento medido necesita pasos de una hora o menos, pues la potencia no es lineal con la velocidad.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/making.py"/>
      <source>The capacity factor is {factor:.1f}, from a mean of {speed:.2f} m/s at the hub.</source>
      <translation>El factor de planta es {factor:.1f}, con una media de {speed:.2f} m/s en el buje.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/making.py"/>
      <source>The weibull_scale is unused, because mean_speed is given.</source>
      <translation>weibull_scale no se usa, porque se indica mean_speed.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/making.py"/>
      <source>A price history needs steps of an hour, or of a whole part of one.</source>
      <translation>Un historial de precios necesita pasos de una hora, o de una fracción exacta de ella.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/making.py"/>
      <source>The history's mean is {mean:.4g}. The scenarios' are {low:.4g}, {middle:.4g} and {high:.4g}. Percentiles are smoother than real prices, so they understate what storage earns.</source>
      <translation>La media del historial es {mean:.4g}. Las de los escenarios son {low:.4g}; {middle:.4g} y {high:.4g}. Los percentiles son más suaves que los precios reales, así que subestiman lo que gana el almacenamiento.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/placing.py"/>
      <source>A step of the case has no length. Correct step_hours, or the hours in Profiles.</source>
      <translation>Un paso del caso no tiene duración. Corrija step_hours, o hours en Perfiles.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/placing.py"/>
      <source>This replaces the series '{name}'.</source>
      <translation>Esto reemplaza la serie '{name}'.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/placing.py"/>
      <source>The case has a scenario '{name}', but not just these {count}. Make as many as it has, or delete those scenarios first.</source>
      <translation>El caso tiene un escenario '{name}', pero no exactamente estos {count}. Cree tantos como tiene, o elimine antes esos escenarios.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/placing.py"/>
      <source>The case gets {count} scenarios. {names} are equally likely.</source>
      <translation>El caso recibe {count} escenarios. {names} son igualmente probables.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/prices.py"/>
      <source>The history has too few whole days near {start}. Give a year or more of it.</source>
      <translation>El historial tiene muy pocos días completos cerca de {start}. Proporcione un año o más.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/sky.py"/>
      <source>The insolation of {month} is {mean:g} kWh/m² a day, but only {limit:.2f} reaches the top of the air there. Check the sign of the latitude, and that the figures are of a day on the horizontal.</source>
      <translation>La insolación de {month} es de {mean:g} kWh/m² al día, pero allí solo llegan {limit:.2f} al tope de la atmósfera. Revise el signo de la latitud, y que las cifras sean de un día sobre la horizontal.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/sky.py"/>
      <source>The insolation of {month}, {mean:g}, is not between its lowest and its highest. Correct one.</source>
      <translation>La insolación de {month}, {mean:g}, no está entre su mínima y su máxima. Corrija una.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/solar.py"/>
      <source>A night_temperature is above its month's day_temperature. Correct one of them.</source>
      <translation>Un night_temperature es mayor que el day_temperature de su mes. Corrija uno de los dos.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/solar.py"/>
      <source>Measured sunlight needs steps of an hour or less. Import it at such a step.</source>
      <translation>La irradiancia medida necesita pasos de una hora o menos. Impórtela con un paso así.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/solar.py"/>
      <source>Measured sunlight needs measured_ghi, or both measured_dni and measured_dhi. Choose them.</source>
      <translation>La irradiancia medida necesita measured_ghi, o bien measured_dni y measured_dhi. Elíjalas.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/solar.py"/>
      <source>The measured sunlight peaks at {highest:g}, which is not in W/m². Scale it first.</source>
      <translation>La irradiancia medida llega a {highest:g}, lo que no está en W/m². Escálela primero.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/solar.py"/>
      <source>The measured sun shines at night there. Check the latitude, the longitude and utc_offset_h.</source>
      <translation>El sol medido brilla allí de noche. Revise la latitud, la longitud y utc_offset_h.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/solar.py"/>
      <source>The measured temperature reaches {highest:g}, which is not in °C. Convert it.</source>
      <translation>La temperatura medida llega a {highest:g}, lo que no está en °C. Conviértala.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/wind.py"/>
      <source>Both speed_deviation and weibull_shape are given, and they say the same. Clear one.</source>
      <translation>Se indican speed_deviation y weibull_shape, que dicen lo mismo. Borre uno.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/wind.py"/>
      <source>The wind has no mean. Enter mean_speed, or weibull_scale with weibull_shape, or measured_speed.</source>
      <translation>El viento no tiene media. Ingrese mean_speed, o weibull_scale con weibull_shape, o measured_speed.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/wind.py"/>
      <source>No wind has a deviation of {deviation:.3g} m/s with these means. Give that of the hours, which is commonly half the mean.</source>
      <translation>Ningún viento tiene una desviación de {deviation:.3g} m/s con estas medias. Indique la de las horas, que suele ser la mitad de la media.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/wind.py"/>
      <source>The power curve needs rising curve_speeds, and one of curve_outputs for each. Correct it.</source>
      <translation>La curva de potencia necesita curve_speeds crecientes, y un valor de curve_outputs para cada una. Corríjala.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/synthesis/wind.py"/>
      <source>The measured speeds are negative, or too high for m/s. Correct them first.</source>
      <translation>Las velocidades medidas son negativas, o demasiado altas para m/s. Corríjalas primero.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/tariffs/applying.py"/>
      <source>Both the full year and the representative periods get the tariff. Those were chosen without it, and may miss its peaks and its prices, so choose them again.</source>
      <translation>Tanto el año completo como los periodos representativos reciben la tarifa. Estos se eligieron sin ella, y pueden no recoger sus picos ni sus precios, así que elíjalos de nuevo.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/tariffs/applying.py"/>
      <source>The case gets a year of 8,760 hours.</source>
      <translation>El caso recibe un año de 8760 horas.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/tariffs/applying.py"/>
      <source>Over the year, the mean buying price is {price}.</source>
      <translation>En el año, el precio medio de compra es {price}.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/tariffs/applying.py"/>
      <source>The series '{name}' has another use in the case. Give the tariff another name.</source>
      <translation>La serie '{name}' tiene otro uso en el caso. Dé otro nombre a la tarifa.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/tariffs/applying.py"/>
      <source>The period '{name}' stands for no part of the full year. Go back to the full year first.</source>
      <translation>El periodo '{name}' no representa ninguna parte del año completo. Vuelva primero al año completo.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/tariffs/applying.py"/>
      <source>These demand charges do not fit the grids. They stay, and are paid too: {names}.</source>
      <translation>Estos cargos por demanda no encajan en las cuadrículas. Se conservan, y también se pagan: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/tariffs/applying.py"/>
      <source>The market's buy_fee of {fee} is added to these prices.</source>
      <translation>A estos precios se suma el buy_fee del mercado, de {fee}.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/tariffs/applying.py"/>
      <source>Nothing can be bought until the market has a max_buy_mw.</source>
      <translation>No se puede comprar nada hasta que el mercado tenga un max_buy_mw.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/tariffs/applying.py"/>
      <source>There is no selling price, so sales earn the buying price.</source>
      <translation>No hay precio de venta, así que las ventas se pagan al precio de compra.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/tariffs/applying.py"/>
      <source>Sales earn the market's own sell_price of {price}.</source>
      <translation>Las ventas se pagan al sell_price del propio mercado, de {price}.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/tariffs/applying.py"/>
      <source>Nothing can be sold until the market has a max_sell_mw.</source>
      <translation>No se puede vender nada hasta que el mercado tenga un max_sell_mw.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/tariffs/grids.py"/>
      <source>The {field} has {count} values. Enter 24 from midnight, or 288 from January.</source>
      <translation>{field} tiene {count} valores. Ingrese 24 desde la medianoche, o 288 desde enero.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/tariffs/grids.py"/>
      <source>The {field} names period {number:g}, which has no price. Give it one, or use another.</source>
      <translation>{field} nombra el periodo {number:g}, que no tiene precio. Déle uno, o use otro.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/tariffs/grids.py"/>
      <source>The tariff has no prices. Enter one for each energy period.</source>
      <translation>La tarifa no tiene precios. Ingrese uno para cada periodo de energía.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/tariffs/grids.py"/>
      <source>There are {count} sell_prices for {periods} periods. Enter one for each, or none.</source>
      <translation>Hay {count} sell_prices para {periods} periodos. Ingrese uno para cada uno, o ninguno.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/tariffs/new_market.py"/>
      <source>The case has no bus for a market. Add one first.</source>
      <translation>El caso no tiene un nodo para un mercado. Agregue uno primero.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/tariffs/new_market.py"/>
      <source>The case gets the market '{name}' at '{bus}'. Its max_buy_mw of {most} is a guess, so enter the connection's.</source>
      <translation>El caso recibe el mercado '{name}' en '{bus}'. Su max_buy_mw de {most} es una suposición, así que ingrese el de la conexión.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/tariffs/on_steps.py"/>
      <source>Holidays count as ordinary days, and the clock does not change in summer.</source>
      <translation>Los festivos cuentan como días normales, y la hora no cambia en verano.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/tariffs/on_steps.py"/>
      <source>A step of several hours gets their mean price, and is in a demand period if any of them is. Its mean purchase is below its peak, so demand charges come out too low.</source>
      <translation>Un paso de varias horas recibe su precio medio, y está en un periodo de demanda si lo está alguna de ellas. Su compra media es menor que su pico, así que los cargos por demanda resultan demasiado bajos.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/tariffs/on_steps.py"/>
      <source>With no months, the year's peak is paid twelve times. So a demand charge that holds in only some months gets that share of its price.</source>
      <translation>Sin meses, el pico del año se paga doce veces. Por eso un cargo por demanda que rige solo en algunos meses recibe esa fracción de su precio.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/tariffs/on_steps.py"/>
      <source>Only {count} of the months have steps, so demand charges are paid for only those. Give each month a period.</source>
      <translation>Solo {count} de los meses tienen pasos, así que los cargos por demanda se pagan solo por esos. Dé un periodo a cada mes.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/tariffs/on_steps.py"/>
      <source>No step of the case is in the demand period '{name}', so it is left out.</source>
      <translation>Ningún paso del caso está en el periodo de demanda '{name}', así que se omite.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/tariffs/recovery.py"/>
      <source>The tariff is read from the market's series and charges as they are now.</source>
      <translation>La tarifa se lee de las series y los cargos del mercado tal como están ahora.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/tariffs/recovery.py"/>
      <source>The series '{name}' follows no grid of months and hours, so it is not shown. A tariff made here takes its place.</source>
      <translation>La serie '{name}' no sigue ninguna cuadrícula de meses y horas, así que no se muestra. Una tarifa hecha aquí ocupa su lugar.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/tariffs/recovery.py"/>
      <source>The case has no market '{name}'. {hint}Add it first.</source>
      <translation>El caso no tiene el mercado '{name}'. {hint}Agréguelo primero.</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/year.py"/>
      <source>January</source>
      <translation>enero</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/year.py"/>
      <source>February</source>
      <translation>febrero</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/year.py"/>
      <source>March</source>
      <translation>marzo</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/year.py"/>
      <source>April</source>
      <translation>abril</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/year.py"/>
      <source>May</source>
      <translation>mayo</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/year.py"/>
      <source>June</source>
      <translation>junio</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/year.py"/>
      <source>July</source>
      <translation>julio</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/year.py"/>
      <source>August</source>
      <translation>agosto</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/year.py"/>
      <source>September</source>
      <translation>septiembre</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/year.py"/>
      <source>October</source>
      <translation>octubre</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/year.py"/>
      <source>November</source>
      <translation>noviembre</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/year.py"/>
      <source>December</source>
      <translation>diciembre</translation>
    </message>
    <message>
      <location filename="../../solver/profiles/year.py"/>
      <source>The {name} has {count} values. Enter one, or twelve from January, with ; between them.</source>
      <translation>{name} tiene {count} valores. Ingrese uno, o doce desde enero, separados por punto y coma.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/ac_findings.py"/>
      <source>Sources are taken to hold their voltage within their reactive limits, and existing banks to be on.</source>
      <translation>Se supone que las fuentes mantienen su tensión dentro de sus límites de potencia reactiva, y que los bancos existentes están conectados.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/ac_findings.py"/>
      <source>Allow capacitors, plants or lines near it, or let its sources give more reactive power.</source>
      <translation>Permita capacitores, plantas o líneas cerca de él, o deje que sus fuentes den más potencia reactiva.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/ac_findings.py"/>
      <source>Add a reactor as a negative shunt_mvar, or let its sources absorb more reactive power.</source>
      <translation>Agregue un reactor como shunt_mvar negativo, o deje que sus fuentes absorban más potencia reactiva.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/ac_findings.py"/>
      <source>Enter q_min_mvar and q_max_mvar for the plants, b_pu for the lines, the demands' power_factor, and the capacitors that exist.</source>
      <translation>Ingrese q_min_mvar y q_max_mvar de las plantas, b_pu de las líneas, el power_factor de las demandas y los capacitores existentes.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/ac_findings.py"/>
      <source>Check the impedances against base_mva, and add lines or capacitors where the flow is heavy. With network set to ac, the plan keeps the voltages itself.</source>
      <translation>Revise las impedancias frente a base_mva, y agregue líneas o capacitores donde el flujo sea alto. Con network en ac, el propio plan mantiene las tensiones.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/ac_findings.py"/>
      <source>Plan found, but it cannot hold its voltage</source>
      <translation>Se encontró un plan, pero no puede mantener su tensión</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/ac_findings.py"/>
      <source>Plan found, but it fails the full power flow</source>
      <translation>Se encontró un plan, pero no supera el flujo de potencia completo</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/ac_findings.py"/>
      <source>Plan found, but its losses have not settled</source>
      <translation>Se encontró un plan, pero sus pérdidas no se han estabilizado</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/ac_findings.py"/>
      <source>The plan counts on reactive power that nothing supplies, most of all {power:g} at bus '{bus}' in {when}. {remedy}</source>
      <translation>El plan cuenta con potencia reactiva que nada suministra, sobre todo {power:g} en el nodo '{bus}' en {when}. {remedy}</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/ac_findings.py"/>
      <source>The plan leaves reactive power that nothing absorbs, most of all {power:g} at bus '{bus}' in {when}. {remedy}</source>
      <translation>El plan deja potencia reactiva que nada absorbe, sobre todo {power:g} en el nodo '{bus}' en {when}. {remedy}</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/ac_findings.py"/>
      <source>The full power flow does not converge in {when}. The voltage may collapse.</source>
      <translation>El flujo de potencia completo no converge en {when}. La tensión puede colapsar.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/ac_findings.py"/>
      <source>Its voltages and loadings leave out those steps, which are likely to be the worst.</source>
      <translation>Sus tensiones y cargas omiten esos pasos, que probablemente son los peores.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/ac_findings.py"/>
      <source>To hold their voltage, the sources at bus '{bus}' would have to give {power:g} more than they can in {when}.</source>
      <translation>Para mantener su tensión, las fuentes del nodo '{bus}' tendrían que dar {power:g} más de lo que pueden en {when}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/ac_findings.py"/>
      <source>The slack at bus '{bus}' gives {power:g} more than its sources can in {when}, so the true voltages are lower than those shown. {remedy}</source>
      <translation>El nodo de referencia '{bus}' da {power:g} más de lo que pueden sus fuentes en {when}, así que las tensiones reales son menores que las mostradas. {remedy}</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/ac_findings.py"/>
      <source>The slack at bus '{bus}' absorbs {power:g} more than its sources can in {when}, so the true voltages are higher than those shown. {remedy}</source>
      <translation>El nodo de referencia '{bus}' absorbe {power:g} más de lo que pueden sus fuentes en {when}, así que las tensiones reales son mayores que las mostradas. {remedy}</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/ac_findings.py"/>
      <source>No source in the network of bus '{bus}' has room for {power:g} of the losses in {when}. Allow more supply there. With network set to ac, the plan covers its losses.</source>
      <translation>Ninguna fuente de la red del nodo '{bus}' tiene margen para {power:g} de las pérdidas en {when}. Permita más suministro allí. Con network en ac, el plan cubre sus pérdidas.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/ac_findings.py"/>
      <source>Bus '{bus}' is at {pu:.5g} pu in {when}, against its {name} of {value:g}.</source>
      <translation>El nodo '{bus}' está a {pu:.5g} pu en {when}, frente a su {name} de {value:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/ac_findings.py"/>
      <source>Line '{line}' is loaded to {loading:.2f} of its rating in {when}.</source>
      <translation>La línea '{line}' se carga al {loading:.2f} de su capacidad en {when}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/ac_findings.py"/>
      <source>So are {count} more, by less.</source>
      <translation>Lo mismo ocurre en {count} más, en menor medida.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/ac_findings.py"/>
      <source>Lines with no resistance: {count}, such as '{line}'.</source>
      <translation>Líneas sin resistencia: {count}, como '{line}'.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/ac_findings.py"/>
      <source>They are checked as lossless, so the true voltages may be worse.</source>
      <translation>Se verifican como si no tuvieran pérdidas, así que las tensiones reales pueden ser peores.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/ac_findings.py"/>
      <source>It is run without the plan's reactive shortfall.</source>
      <translation>Se calcula sin el déficit de reactiva del plan.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/ac_findings.py"/>
      <source>The full power flow converges in no step.</source>
      <translation>El flujo de potencia completo no converge en ningún paso.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/ac_findings.py"/>
      <source>A full power flow of every step finds {count:,} violation.</source>
      <translation>Un flujo de potencia completo de cada paso encuentra {count:,} incumplimiento.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/ac_findings.py"/>
      <source>A full power flow of every step finds {count:,} violations.</source>
      <translation>Un flujo de potencia completo de cada paso encuentra {count:,} incumplimientos.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/ac_findings.py"/>
      <source>A full power flow of every step finds no violation.</source>
      <translation>Un flujo de potencia completo de cada paso no encuentra incumplimientos.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/ac_findings.py"/>
      <source>A full power flow of every step finds no violation, with voltages from {lowest:.4f} to {highest:.4f} pu.</source>
      <translation>Un flujo de potencia completo de cada paso no encuentra incumplimientos, con tensiones de {lowest:.4f} a {highest:.4f} pu.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/balance.py"/>
      <source>Whole system</source>
      <translation>Todo el sistema</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/bills.py"/>
      <source>A bill leaves out the plan's investment, fuel and O&amp;M, so its saving is not the plan's profit.</source>
      <translation>Una factura no incluye la inversión, el combustible ni la O&amp;M del plan, así que su ahorro no es la ganancia del plan.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/bills.py"/>
      <source>There is no bill without the plan, since its base case has not been solved.</source>
      <translation>No hay factura sin el plan, porque su caso base no se ha resuelto.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/bills.py"/>
      <source>There is no bill without the plan, since the base case cannot keep every limit.</source>
      <translation>No hay factura sin el plan, porque el caso base no puede cumplir todos los límites.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/bills.py"/>
      <source>The plan is its own base case, so the two bills are the same.</source>
      <translation>El plan es su propio caso base, así que las dos facturas son iguales.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/bills.py"/>
      <source>Without the plan, nothing is built and what exists is run at least cost.</source>
      <translation>Sin el plan, no se construye nada y lo existente se opera al menor costo.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/bills.py"/>
      <source>Amounts and peaks are expected values over the scenarios.</source>
      <translation>Los montos y los picos son valores esperados sobre los escenarios.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/bills.py"/>
      <source>The energy of each representative period is spread over the months that it stands for, and its peak counts in each of them. Check the plan on the full year.</source>
      <translation>La energía de cada periodo representativo se reparte entre los meses que representa, y su pico cuenta en cada uno de ellos. Verifique el plan en el año completo.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/bills.py"/>
      <source>Steps that have no month are spread evenly over the year.</source>
      <translation>Los pasos sin mes se reparten por igual a lo largo del año.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/bills.py"/>
      <source>The steps have no months, so they are taken to start on 1 January.</source>
      <translation>Los pasos no tienen meses, así que se supone que empiezan el 1 de enero.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/bills.py"/>
      <source>With no months in the case, each month is billed for the whole year's peak.</source>
      <translation>Sin meses en el caso, cada mes se factura por el pico de todo el año.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/bills.py"/>
      <source>The plan foresees each month's peak. A real controller may shave less of it.</source>
      <translation>El plan prevé el pico de cada mes. Un controlador real puede recortarlo menos.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/bills.py"/>
      <source>Only {count} of the months have steps. They hold the whole year's energy, and no demand charge is paid for the others.</source>
      <translation>Solo {count} de los meses tienen pasos. Contienen la energía de todo el año, y por los demás no se paga cargo por demanda.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/bills.py"/>
      <source>Without the plan {unserved} a year goes unserved, and with it {planned}. No bill counts that.</source>
      <translation>Sin el plan quedan sin suministrar {unserved} al año, y con él {planned}. Ninguna factura cuenta eso.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/bills.py"/>
      <source>Without the plan, only {names} may be built.</source>
      <translation>Sin el plan, solo se puede construir {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/finance_notes.py"/>
      <source>The cash flow, NPV, IRR and payback are what the plan changes against the base case, in which nothing is built.</source>
      <translation>El flujo de caja, el VAN, la TIR y la recuperación son lo que el plan cambia frente al caso base, en el que no se construye nada.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/finance_notes.py"/>
      <source>The cash flow, NPV, IRR and payback are what the plan changes against the base case, which may build only {names}.</source>
      <translation>El flujo de caja, el VAN, la TIR y la recuperación son lo que el plan cambia frente al caso base, que solo puede construir {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/finance_notes.py"/>
      <source>The cash flow is that of the whole case, what exists included.</source>
      <translation>El flujo de caja es el de todo el caso, incluido lo existente.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/finance_notes.py"/>
      <source>The base case has not been solved, so there is no NPV, IRR or payback yet.</source>
      <translation>El caso base no se ha resuelto, por lo que aún no hay VAN, TIR ni recuperación.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/finance_notes.py"/>
      <source>With nothing built, no plan keeps every limit. So there is no base case, and no NPV, IRR or payback.</source>
      <translation>Sin construir nada, ningún plan cumple todos los límites. Por eso no hay caso base, ni VAN, TIR o recuperación.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/finance_notes.py"/>
      <source>With only what is in_base_case built, no plan keeps every limit. So there is no NPV, IRR or payback.</source>
      <translation>Construyendo solo lo marcado con in_base_case, ningún plan cumple todos los límites. Por eso no hay VAN, TIR ni recuperación.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/finance_notes.py"/>
      <source>Set in_base_case to yes for what would be built anyway, such as more diesel.</source>
      <translation>Ponga in_base_case en sí para lo que se construiría de todos modos, como más diésel.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/finance_notes.py"/>
      <source>The plan builds only what is in_base_case, so it is its own base case.</source>
      <translation>El plan solo construye lo marcado con in_base_case, así que es su propio caso base.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/finance_notes.py"/>
      <source>The plan builds nothing, so it is its own base case.</source>
      <translation>El plan no construye nada, por lo que es su propio caso base.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/finance_notes.py"/>
      <source>Assets are bought again as they wear out. There is no tax or debt, and penalties are left out.</source>
      <translation>Los activos se compran de nuevo al desgastarse. No hay impuestos ni deuda, y se excluyen las penalizaciones.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/finance_notes.py"/>
      <source>Money is real, without inflation. There is no tax or debt, and penalties are left out.</source>
      <translation>El dinero es real, sin inflación. No hay impuestos ni deuda, y no se incluyen las penalizaciones.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/finance_notes.py"/>
      <source>What is left of their lives is credited in the last year, as salvage.</source>
      <translation>Lo que resta de su vida útil se abona en el último año, como valor residual.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/finance_notes.py"/>
      <source>A year's entry is at its start. It has what is bought then, and the running costs of the year before.</source>
      <translation>El apunte de cada año está en su inicio. Incluye lo que se compra entonces y los costos de operación del año anterior.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/finance_notes.py"/>
      <source>Payback counts from the start of year {year}, and comes when no later purchase undoes it.</source>
      <translation>La recuperación se cuenta desde el inicio del año {year}, y llega cuando ninguna compra posterior la deshace.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/finance_notes.py"/>
      <source>A renewal within a year is entered at the next year's start, with interest.</source>
      <translation>Una reposición dentro de un año se apunta al inicio del siguiente, con intereses.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/finance_notes.py"/>
      <source>By its gap, the base case could be {doubt} {unit} cheaper, so the NPV may be too high.</source>
      <translation>Según su brecha, el caso base podría costar {doubt} {unit} menos, por lo que el VAN puede ser demasiado alto.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/finance_notes.py"/>
      <source>The plan pays back only through the salvage of its last year.</source>
      <translation>El plan solo recupera la inversión gracias al valor residual de su último año.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/finance_notes.py"/>
      <source>In {years}, the base case leaves {unserved} a year unserved, and the plan {planned}. The NPV, IRR and payback put no value on that difference, so they do not compare like with like.</source>
      <translation>El caso base deja {unserved} al año sin suministrar, y el plan {planned} ({years}). El VAN, la TIR y la recuperación no dan valor a esa diferencia, así que no comparan cosas iguales.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/finance_notes.py"/>
      <source>The base case leaves {unserved} a year unserved, and the plan {planned}. The NPV, IRR and payback put no value on that difference, so they do not compare like with like.</source>
      <translation>El caso base deja {unserved} al año sin suministrar, y el plan {planned}. El VAN, la TIR y la recuperación no dan valor a esa diferencia, por lo que no comparan servicios iguales.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/idle_payments.py"/>
      <source>The plan never connects to {item}, but its cost includes the fixed_charge of {fee} a year.</source>
      <translation>El plan nunca se conecta con {item}, pero su costo incluye el fixed_charge de {fee} al año.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/idle_payments.py"/>
      <source>The plan never uses {item}, but its cost includes the fixed_charge of {fee} a year.</source>
      <translation>El plan nunca usa {item}, pero su costo incluye el fixed_charge de {fee} al año.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/idle_payments.py"/>
      <source>If the site would then not pay it, delete the market and solve again.</source>
      <translation>Si en ese caso el sitio no lo pagaría, elimine el mercado y resuelva de nuevo.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/idle_payments.py"/>
      <source>A substation is sized for its lines' flows. Require a line with a size instead.</source>
      <translation>Una subestación se dimensiona según los flujos de sus líneas. Requiera en su lugar una línea con un tamaño.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/idle_payments.py"/>
      <source>If it must have a real size, enter {module} or {options}.</source>
      <translation>Si debe tener un tamaño real, ingrese {module} o {options}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/idle_payments.py"/>
      <source>The plan builds {who} at almost no size, only because {item} requires it. So the requirement costs little or nothing beyond fixed capex.</source>
      <translation>El plan construye {who} con un tamaño casi nulo, solo porque es un requisito de {item}. Por eso el requisito cuesta poco o nada más que el capex fijo.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/idle_payments.py"/>
      <source>the substation at bus '{bus}'</source>
      <translation>la subestación del nodo '{bus}'</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/lost_load.py"/>
      <source>All of it is for lack of generation, so stronger lines would not serve it.</source>
      <translation>Todo se debe a falta de generación, así que reforzar las líneas no lo cubriría.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/lost_load.py"/>
      <source>There is generation to spare at those times, which lines or other limits hold back.</source>
      <translation>En esos momentos sobra generación, retenida por las líneas u otros límites.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/lost_load.py"/>
      <source>Of that, {share:.0f} is for lack of generation, which stronger lines would not serve.</source>
      <translation>De ello, el {share:.0f} se debe a falta de generación, y reforzar las líneas no lo cubriría.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/plan_warnings.py"/>
      <source>That is in {years}.</source>
      <translation>Periodo: {years}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/plan_warnings.py"/>
      <source>That is in {years}. It happens in {count} years in all, first in year {first}.</source>
      <translation>Periodo: {years}. Ocurre en {count} años en total, por primera vez en el año {first}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/plan_warnings.py"/>
      <source>Some load is lost in {count} years, first in year {first}.</source>
      <translation>Hay algún déficit en {count} años, por primera vez en el año {first}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/plan_warnings.py"/>
      <source>The plan leaves {total} a year unserved, {share:.3g} of all demand.</source>
      <translation>El plan deja {total} al año sin suministrar, el {share:.3g} de toda la demanda.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/plan_warnings.py"/>
      <source>Demand '{demand}' at bus '{bus}' is short for {hours} h a year, and by as much as {highest} in {when}.</source>
      <translation>La demanda '{demand}' del nodo '{bus}' tiene déficit durante {hours} h al año, de hasta {highest} en {when}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/plan_warnings.py"/>
      <source>Allow more to be built there, or raise unserved_cost. With it blank, the demand must be served.</source>
      <translation>Permita construir más allí, o aumente unserved_cost. Si queda en blanco, la demanda debe suministrarse.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/plan_warnings.py"/>
      <source>The plan counts on reserve from beyond line '{line}', which it does not build. On its own, the island of bus '{bus}' is {peak} short of reserve in {when}.</source>
      <translation>El plan cuenta con reserva del otro lado de la línea '{line}', que no construye. Por sí sola, a la isla del nodo '{bus}' le faltan {peak} de reserva en {when}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/plan_warnings.py"/>
      <source>Pin that line with build_mw, or delete the unbuilt lines so that the island holds its own reserve.</source>
      <translation>Fije esa línea con build_mw, o elimine las líneas no construidas para que la isla mantenga su propia reserva.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/plan_warnings.py"/>
      <source>If '{name}' can hold reserve, set its holds_reserve to yes.</source>
      <translation>Si '{name}' puede mantener reserva, ponga su holds_reserve en yes.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/plan_warnings.py"/>
      <source>The plan buys {resold} a year from market '{market}' and resells it at once to '{buyer}', at the same bus. One meter cannot do that, so the cost may be too low.</source>
      <translation>El plan compra {resold} al año al mercado '{market}' y los revende de inmediato a '{buyer}', en el mismo nodo. Un solo medidor no puede hacerlo, por lo que el costo puede ser demasiado bajo.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/plan_warnings.py"/>
      <source>If they are one connection, use one market, and enter what its sales earn as sell_price or sell_price_profile.</source>
      <translation>Si son una sola conexión, use un solo mercado, e ingrese lo que se cobra por sus ventas como sell_price o sell_price_profile.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/plan_warnings.py"/>
      <source>What is added to line '{line}' is a parallel circuit, not an uprating. It shares the flow equally with the existing circuit, so it can carry no more than that one's {existing:g}.</source>
      <translation>Lo que se añade a la línea '{line}' es un circuito en paralelo, no una repotenciación. Comparte el flujo por igual con el circuito existente, por lo que no puede llevar más que los {existing:g} de este.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/plan_warnings.py"/>
      <source>To add to the existing circuit's rating instead, set uprate to yes. To replace the line, clear existing_mw and enter its whole new rating as the candidate.</source>
      <translation>Para aumentar en cambio la capacidad del circuito existente, ponga uprate en yes. Para reemplazar la línea, borre existing_mw e ingrese toda su nueva capacidad como candidata.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/plan_warnings.py"/>
      <source>Generator '{generator}' is hydro, so it holds no reserve however much of it stands idle. Thermal plant or storage must be built and run for that instead.</source>
      <translation>El generador '{generator}' es hidráulico, por lo que no mantiene reserva aunque tenga capacidad ociosa. Para ello hay que construir y operar generación térmica o almacenamiento.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/plan_warnings.py"/>
      <source>Set holds_reserve to yes if it can hold some, or to no to remove this warning.</source>
      <translation>Ponga holds_reserve en yes si puede mantenerla, o en no para quitar esta advertencia.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/plan_warnings.py"/>
      <source>Storage '{store}' holds {hours} hours of output, but must end each period as it began. It carries nothing from one period to the next.</source>
      <translation>El almacenamiento '{store}' guarda {hours} horas de producción, pero debe terminar cada periodo como lo empezó. No traslada nada de un periodo al siguiente.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/plan_warnings.py"/>
      <source>Set seasonal to yes to let it carry energy through the year.</source>
      <translation>Active seasonal para que traslade energía a lo largo del año.</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/reactive.py"/>
      <source>Charging and shunts</source>
      <translation>Derivaciones</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/reactive.py"/>
      <source>Lines, net of losses</source>
      <translation>Líneas (neto)</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/reactive.py"/>
      <source>Shortfall</source>
      <translation>Déficit</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/reserves.py"/>
      <source>{name} (market)</source>
      <translation>{name} (mercado)</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/summary.py"/>
      <source>{currency} a year</source>
      <translation>{currency} al año</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/summary.py"/>
      <source>{currency}, present value</source>
      <translation>{currency}, valor presente</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/summary.py"/>
      <source>{currency} over {count:g} year</source>
      <translation>{currency} en {count:g} año</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/summary.py"/>
      <source>{currency} over {count:g} years</source>
      <translation>{currency} en {count:g} años</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/summary.py"/>
      <source>Solar generator</source>
      <translation>Generador solar</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/summary.py"/>
      <source>Wind generator</source>
      <translation>Generador eólico</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/summary.py"/>
      <source>Hydro generator</source>
      <translation>Generador hidráulico</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/summary.py"/>
      <source>Thermal generator</source>
      <translation>Generador térmico</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/summary.py"/>
      <source>Substation</source>
      <translation>Subestación</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/summary.py"/>
      <source>Storage ({technology})</source>
      <translation>Almacenamiento ({technology})</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/summary.py"/>
      <source>{start} to {end}</source>
      <translation>{start} a {end}</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/summary.py"/>
      <source>At its maximum</source>
      <translation>Al máximo</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/summary.py"/>
      <source>At its maximum power</source>
      <translation>Potencia al máximo</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/voltages.py"/>
      <source>Distance from the slack (km)</source>
      <translation>Distancia al nodo de referencia (km)</translation>
    </message>
    <message>
      <location filename="../../solver/results/analysis/voltages.py"/>
      <source>Reactance from the slack (pu)</source>
      <translation>Reactancia al nodo de referencia (pu)</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/caveats.py"/>
      <source>The controller fails {failed} a year of demand that must be served. That demand has no unserved_cost, so no penalty counts it.</source>
      <translation>El controlador deja sin suministrar {failed} al año de demanda que debe suministrarse. Esa demanda no tiene unserved_cost, así que ninguna penalización la cuenta.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/caveats.py"/>
      <source>The controller would overload line '{line}' for {hours} h a year, by as much as {excess}. So its figures are too good.</source>
      <translation>El controlador sobrecargaría la línea '{line}' durante {hours} h al año, hasta en {excess}. Por eso sus cifras son demasiado buenas.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/caveats.py"/>
      <source>The controller leaves {share:.3g} of demand unserved, and max_unserved_share is {limit:g}.</source>
      <translation>El controlador deja sin suministrar el {share:.3g} de la demanda, y max_unserved_share es {limit:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/caveats.py"/>
      <source>The controller emits {co2} t of CO2 a year, and co2_cap_t is {limit} t.</source>
      <translation>El controlador emite {co2} t de CO2 al año, y co2_cap_t es {limit} t.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/caveats.py"/>
      <source>Under the controller {share:.3g} of demand is renewable, and min_renewable_share is {limit:g}.</source>
      <translation>Con el controlador, el {share:.3g} de la demanda es renovable, y min_renewable_share es {limit:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/caveats.py"/>
      <source>The controller cycles storage '{store}' {cycles} times a year, and its life allows {allowed}. It would wear out early, which the cost leaves out.</source>
      <translation>El controlador cicla el almacenamiento '{store}' {cycles} veces al año, y su vida permite {allowed}. Se agotaría antes de tiempo, lo que el costo no incluye.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/caveats.py"/>
      <source>The controller runs every step of the full year, but the optimum is of the representative periods. So part of the difference comes from the choice of periods.</source>
      <translation>El controlador recorre cada paso del año completo, pero el óptimo es el de los periodos representativos. Por eso parte de la diferencia se debe a la elección de los periodos.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/caveats.py"/>
      <source>There is no full year to run, so each period is repeated by its weight, in the order of Profiles. A real year has spells of bad weather that these lack, and a controller would do worse in it.</source>
      <translation>No hay un año completo que recorrer, así que cada periodo se repite según su peso, en el orden de Profiles. Un año real tiene rachas de mal tiempo que aquí faltan, y un controlador lo haría peor en él.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/caveats.py"/>
      <source>The controller moves no flexible demand, and the optimum does.</source>
      <translation>El controlador no desplaza la demanda flexible, y el óptimo sí.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/caveats.py"/>
      <source>The controller holds no reserve. The optimum does, and bears the cost of it.</source>
      <translation>El controlador no mantiene reserva. El óptimo sí, y asume su costo.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/caveats.py"/>
      <source>Storage with no initial_soc starts the year as it does in the optimum: {names}.</source>
      <translation>El almacenamiento sin initial_soc empieza el año como en el óptimo: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/caveats.py"/>
      <source>Storage ends the year with {energy} less than it began with. The controller has that energy for nothing, while the optimum must put it back.</source>
      <translation>El almacenamiento termina el año con {energy} menos que al empezar. El controlador tiene esa energía gratis, mientras que el óptimo debe reponerla.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/caveats.py"/>
      <source>Storage ends the year with {energy} more than it began with, for which the controller gets no credit.</source>
      <translation>El almacenamiento termina el año con {energy} más que al empezar, lo que no se le abona al controlador.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/caveats.py"/>
      <source>The controller draws on {names} before it starts a generator, and saves nothing for a later season.</source>
      <translation>El controlador recurre a {names} antes de arrancar un generador, y no guarda nada para una estación posterior.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/caveats.py"/>
      <source>Minimum outputs force {energy} a year that nothing can take. It goes to a dump load, which the optimum does not have.</source>
      <translation>Las potencias mínimas fuerzan {energy} al año que nada puede absorber. Van a una carga de disipación, que el óptimo no tiene.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/caveats.py"/>
      <source>A generator that is not committed has no minimum output and no fuel at no load, and counts as running in any step with output: {names}.</source>
      <translation>Un generador que no se compromete no tiene potencia mínima ni consumo en vacío, y cuenta como en marcha en todo paso en que produce: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/caveats.py"/>
      <source>The controller runs whole units. The optimum, under relaxed commitment, runs parts of them.</source>
      <translation>El controlador opera unidades enteras. El óptimo, con compromiso relajado, opera fracciones de ellas.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/caveats.py"/>
      <source>The controller ignores the ramp limit of {names}.</source>
      <translation>El controlador ignora el límite de rampa de {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/caveats.py"/>
      <source>The controller ignores the minimum up and down times of {names}.</source>
      <translation>El controlador ignora los tiempos mínimos de marcha y de parada de {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/caveats.py"/>
      <source>The controller uses storage before it buys, and never charges it from a market. So it keeps nothing back for a dear hour, a monthly peak or a blackout.</source>
      <translation>El controlador usa el almacenamiento antes de comprar, y nunca lo carga desde un mercado. Por eso no guarda nada para una hora cara, una punta mensual o un apagón.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/caveats.py"/>
      <source>The controller sells only surplus that storage cannot take, and only at a price above 0.</source>
      <translation>El controlador solo vende el excedente que el almacenamiento no puede absorber, y solo a un precio mayor que 0.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/caveats.py"/>
      <source>Under net metering, sales to {names} are cut to the year's purchases. The rest counts as curtailed.</source>
      <translation>Con medición neta, las ventas a {names} se recortan a las compras del año. El resto cuenta como vertido.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/caveats.py"/>
      <source>Lines that are not built join nothing: {names}.</source>
      <translation>Las líneas que no se construyen no unen nada: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/caveats.py"/>
      <source>Each island is run as one bus, with no losses, and no limits of voltage or of substations.</source>
      <translation>Cada isla se opera como un solo nodo, sin pérdidas y sin límites de tensión ni de subestaciones.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/caveats.py"/>
      <source>The optimum supplies {energy} a year of line losses, which the controller is spared.</source>
      <translation>El óptimo suministra {energy} al año de pérdidas en líneas, que el controlador se ahorra.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/caveats.py"/>
      <source>Lines that lie on a loop are not checked for overload.</source>
      <translation>No se verifica la sobrecarga de las líneas que forman parte de un anillo.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/check.py"/>
      <source>There is no controller '{rule}'. Choose load_following or cycle_charging.</source>
      <translation>No existe el controlador '{rule}'. Elija load_following o cycle_charging.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/check.py"/>
      <source>Only cycle charging has a set state of charge. Choose that, or leave it out.</source>
      <translation>Solo la carga cíclica tiene un estado de carga de consigna. Elíjala, u omítalo.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/check.py"/>
      <source>The set state of charge is {value:g}. Give a share from 0 to 1, such as 0.8.</source>
      <translation>El estado de carga de consigna es {value:g}. Indique una fracción de 0 a 1, como 0.8.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/ride_through.py"/>
      <source>The critical share is {value:g}. Give a share of the demand above 0 and up to 1, such as 0.5.</source>
      <translation>La fracción crítica es {value:g}. Indique una fracción de la demanda mayor que 0 y de hasta 1, como 0.5.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/ride_through.py"/>
      <source>in this plan</source>
      <translation>en este plan</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/ride_through.py"/>
      <source>in year {year}</source>
      <translation>en el año {year}</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/ride_through.py"/>
      <source>No demand is connected to a market {when}, so there is no outage to ride through.</source>
      <translation>Ninguna demanda está conectada a un mercado {when}, así que no hay apagón que soportar.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/ride_through.py"/>
      <source>Every market is lost without warning. The site lasts until the first step whose critical load it cannot serve in full, and is followed for at most {hours:g} h.</source>
      <translation>Todos los mercados se pierden sin aviso. El sitio aguanta hasta el primer paso cuya carga crítica no puede suministrar por completo, y se sigue durante {hours:g} h como máximo.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/ride_through.py"/>
      <source>Fuel is taken as unlimited. Generators start at once, never fail, and recharge any storage.</source>
      <translation>El combustible se supone ilimitado. Los generadores arrancan al instante, nunca fallan y recargan el almacenamiento que haya.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/ride_through.py"/>
      <source>Storage starts with what the plan holds at that moment, and is used down to min_soc. The plan keeps no charge in hand for an outage that it does not know of.</source>
      <translation>El almacenamiento parte de lo que el plan tiene en ese momento, y se usa hasta min_soc. El plan no guarda carga para un apagón que desconoce.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/ride_through.py"/>
      <source>The site has no storage and no thermal generator. Most solar inverters cannot run on their own.</source>
      <translation>El sitio no tiene almacenamiento ni generador térmico. La mayoría de los inversores solares no pueden funcionar solos.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/ride_through.py"/>
      <source>The plan foresees the case's own blackouts and fills storage before them, which flatters them.</source>
      <translation>El plan prevé los apagones del propio caso y llena el almacenamiento antes de ellos, lo que los favorece.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/ride_through.py"/>
      <source>Demand and weather are those of the full year. The state of charge is that of the representative period which stands for each step.</source>
      <translation>La demanda y el clima son los del año completo. El estado de carga es el del periodo representativo que corresponde a cada paso.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/ride_through.py"/>
      <source>There is no full year to run, so each period is repeated by its weight, in the order of Profiles. A real year has spells of bad weather that these lack, and long outages would go worse in it.</source>
      <translation>No hay un año completo que recorrer, así que cada periodo se repite según su peso, en el orden de Profiles. Un año real tiene rachas de mal tiempo que aquí faltan, y los apagones largos irían peor en él.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/ride_through.py"/>
      <source>No flexible demand is moved during an outage.</source>
      <translation>Durante un apagón no se desplaza la demanda flexible.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/ride_through.py"/>
      <source>The site is taken as one bus, so its lines and converters have no limits and no losses.</source>
      <translation>El sitio se toma como un solo nodo, así que sus líneas y convertidores no tienen límites ni pérdidas.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/ride_through.py"/>
      <source>Several islands have a grid connection. The hours are those of the first to fail.</source>
      <translation>Varias islas tienen conexión a la red. Las horas son las de la primera que falla.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/verdict.py"/>
      <source>load following</source>
      <translation>seguimiento de carga</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/verdict.py"/>
      <source>cycle charging</source>
      <translation>carga cíclica</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/verdict.py"/>
      <source>{rule} to {set_soc:g}</source>
      <translation>{rule} hasta el {set_soc:g}</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/verdict.py"/>
      <source>{rule} in year {year}</source>
      <translation>{rule} en el año {year}</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/verdict.py"/>
      <source>Run by {controller}, with no foresight, the plan serves all the demand.</source>
      <translation>Operado con {controller}, sin conocer el futuro, el plan suministra toda la demanda.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/verdict.py"/>
      <source>Run by {controller}, with no foresight, the plan leaves {unserved} a year unserved ({share:.3g} of demand), against the optimum's {planned}.</source>
      <translation>Operado con {controller}, sin conocer el futuro, el plan deja {unserved} al año sin suministrar ({share:.3g} de la demanda), frente a {planned} del óptimo.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/verdict.py"/>
      <source>Its running cost is then {cost} a year, against {planned}.</source>
      <translation>Su costo de operación es entonces de {cost} al año, frente a {planned}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/verdict.py"/>
      <source>The optimum knows the future, and relies on that to serve its demand.</source>
      <translation>El óptimo conoce el futuro, y depende de ello para suministrar su demanda.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/verdict.py"/>
      <source>The optimum knows the future, and its representative periods may miss the worst days. Check it on the full year too.</source>
      <translation>El óptimo conoce el futuro, y sus periodos representativos pueden omitir los peores días. Verifíquelo también en el año completo.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/verdict.py"/>
      <source>Try cycle charging, which keeps storage fuller.</source>
      <translation>Pruebe la carga cíclica, que mantiene más lleno el almacenamiento.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/verdict.py"/>
      <source>Try a higher set state of charge.</source>
      <translation>Pruebe un estado de carga de consigna más alto.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/verdict.py"/>
      <source>To close the gap, pin more firm capacity and solve again.</source>
      <translation>Para cerrar la diferencia, fije más capacidad firme y resuelva de nuevo.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/verdict.py"/>
      <source>{headline}, but a controller leaves more unserved</source>
      <translation>{headline}, pero un controlador deja más sin suministrar</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/verdict.py"/>
      <source>{headline}, but a controller breaks a limit</source>
      <translation>{headline}, pero un controlador incumple un límite</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/year.py"/>
      <source>Only a case with lifetime costing has years to choose from. Leave the year out.</source>
      <translation>Solo un caso con costo de ciclo de vida tiene años entre los que elegir. Omita el año.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/year.py"/>
      <source>The year {year} is not in the plan. Choose one from {first} to {last}.</source>
      <translation>El año {year} no está en el plan. Elija uno de {first} a {last}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/year.py"/>
      <source>All figures are at the demand of year {year:g}.</source>
      <translation>Todas las cifras corresponden a la demanda del año {year:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/year.py"/>
      <source>Only year {year} is run. The last year of each stage is often its tightest.</source>
      <translation>Solo se simula el año {year}. El último año de cada etapa suele ser el más ajustado.</translation>
    </message>
    <message>
      <location filename="../../solver/results/control/year.py"/>
      <source>The years of a group are run alike, at the highest demand among them.</source>
      <translation>Los años de un grupo se operan igual, con la demanda más alta de ellos.</translation>
    </message>
    <message>
      <location filename="../../solver/results/corrections.py"/>
      <source>An earlier release saved this result.</source>
      <translation>Este resultado lo guardó una versión anterior.</translation>
    </message>
    <message>
      <location filename="../../solver/results/corrections.py"/>
      <source>Its prices leave out that more demand needs more reserve or more renewable energy.</source>
      <translation>Sus precios omiten que más demanda exige más reserva o más energía renovable.</translation>
    </message>
    <message>
      <location filename="../../solver/results/corrections.py"/>
      <source>It took each step as one hour, where the timestamps give {step_h:.4g} h.</source>
      <translation>Tomaba cada paso como una hora, cuando las marcas de tiempo dan {step_h:.4g} h.</translation>
    </message>
    <message>
      <location filename="../../solver/results/corrections.py"/>
      <source>It bought each asset once, though some wear out within the horizon and must be bought again.</source>
      <translation>Compraba cada activo una sola vez, aunque algunos se desgastan dentro del horizonte y deben comprarse de nuevo.</translation>
    </message>
    <message>
      <location filename="../../solver/results/corrections.py"/>
      <source>It met the renewable share by leaving demand unserved.</source>
      <translation>Cumplía la cuota renovable dejando demanda sin suministrar.</translation>
    </message>
    <message>
      <location filename="../../solver/results/corrections.py"/>
      <source>It started and stopped each unit at its minimum, however fast it ramps, so a cheaper plan may exist.</source>
      <translation>Arrancaba y detenía cada unidad en su mínimo, por rápida que fuera su rampa, por lo que puede existir un plan más barato.</translation>
    </message>
    <message>
      <location filename="../../solver/results/corrections.py"/>
      <source>It left out a fuel's factors, whose name differs only in capitals or spaces.</source>
      <translation>Omitía los factores de un combustible, cuyo nombre solo difiere en mayúsculas o espacios.</translation>
    </message>
    <message>
      <location filename="../../solver/results/corrections.py"/>
      <source>It shared reserve between islands that no line joins, where each must hold its own.</source>
      <translation>Compartía la reserva entre islas que ninguna línea une, cuando cada una debe mantener la suya.</translation>
    </message>
    <message>
      <location filename="../../solver/results/keeping.py"/>
      <source>The earlier plan is kept, since this solve found no better one.</source>
      <translation>Se conserva el plan anterior, pues esta resolución no encontró uno mejor.</translation>
    </message>
    <message>
      <location filename="../../solver/results/outages/check.py"/>
      <source>There is no rule '{rule}'. Choose preventive or corrective.</source>
      <translation>No existe el criterio '{rule}'. Elija preventive o corrective.</translation>
    </message>
    <message>
      <location filename="../../solver/results/outages/check.py"/>
      <source>The check of the outages was stopped before its end.</source>
      <translation>La verificación de las contingencias se detuvo antes de terminar.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/controller_table.py"/>
      <source>Both columns are of one year's running, undiscounted. Investment and fixed O&amp;M are the same for both, and are left out.</source>
      <translation>Ambas columnas son de un año de operación, sin descontar. La inversión y la O&amp;M fija son iguales en ambas, y se omiten.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/controller_table.py"/>
      <source>Fuel: {fuel}</source>
      <translation>Combustible: {fuel}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/controller_table.py"/>
      <source>{unit} a year</source>
      <translation>{unit} al año</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/controller_table.py"/>
      <source>units</source>
      <translation>unidades</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/controller_table.py"/>
      <source>Penalties, not in the cost</source>
      <translation>Penalizaciones, fuera del costo</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/controller_table.py"/>
      <source>Running cost with penalties</source>
      <translation>Costo de operación con penalizaciones</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/controller_table.py"/>
      <source>Unserved energy</source>
      <translation>Energía no suministrada</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/controller_table.py"/>
      <source>Of which must be served</source>
      <translation>De ella, la que debe suministrarse</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/controller_table.py"/>
      <source>Unserved in scenario '{scenario}'</source>
      <translation>No suministrada en el escenario '{scenario}'</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/controller_table.py"/>
      <source>Energy bought</source>
      <translation>Energía comprada</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/controller_table.py"/>
      <source>Energy sold</source>
      <translation>Energía vendida</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/controller_table.py"/>
      <source>Curtailed renewables</source>
      <translation>Renovables vertidas</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/controller_table.py"/>
      <source>Dumped at minimum output</source>
      <translation>Disipada a potencia mínima</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/controller_table.py"/>
      <source>Net draw on storage over the year</source>
      <translation>Extracción neta del almacenamiento en el año</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/controller_table.py"/>
      <source>CO2</source>
      <translation>CO2</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/controller_table.py"/>
      <source>t a year</source>
      <translation>t al año</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/controller_table.py"/>
      <source>unit-hours a year</source>
      <translation>horas-unidad al año</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/controller_table.py"/>
      <source>h a year</source>
      <translation>h al año</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/controller_table.py"/>
      <source>Running hours of {name}</source>
      <translation>Horas de marcha de {name}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/controller_table.py"/>
      <source>Starts of {name}</source>
      <translation>Arranques de {name}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/controller_table.py"/>
      <source>a year</source>
      <translation>al año</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/controller_table.py"/>
      <source>Within the cost: {account}</source>
      <translation>Dentro del costo: {account}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/controller_table.py"/>
      <source>The figures are expected values over the scenarios.</source>
      <translation>Las cifras son valores esperados sobre los escenarios.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/controller_table.py"/>
      <source>The controller's lower cost is no saving, since it serves less of the demand.</source>
      <translation>El menor costo del controlador no es un ahorro, pues suministra menos demanda.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/controller_table.py"/>
      <source>On equal terms, no controller beats the optimum. Its lower cost comes from the differences below, or from the plan's gap.</source>
      <translation>En igualdad de condiciones, ningún controlador supera al óptimo. Su menor costo se debe a las diferencias que siguen, o a la brecha del plan.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/decision.py"/>
      <source>{first} and {last}</source>
      <translation>{first} y {last}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/decision.py"/>
      <source>Build nothing.</source>
      <translation>No construir nada.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/decision.py"/>
      <source>Invest {capex}.</source>
      <translation>Invierta {capex}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/decision.py"/>
      <source>Build {things}.</source>
      <translation>Construya {things}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/decision.py"/>
      <source>Renewing what wears out adds {cost}, from {year} on.</source>
      <translation>Reponer lo que se desgasta añade {cost}, desde {year}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/decision.py"/>
      <source>Build nothing in {year}, and invest {later} later.</source>
      <translation>No construya nada en {year}, e invierta {later} más adelante.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/decision.py"/>
      <source>Invest {now} in {year}, and {later} later.</source>
      <translation>Invierta {now} en {year}, y {later} más adelante.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/decision.py"/>
      <source>Invest {now} in {year}.</source>
      <translation>Invierta {now} en {year}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/decision.py"/>
      <source>{when}: buy {things}, for {cost}.</source>
      <translation>{when}: compre {things}, por {cost}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/decision.py"/>
      <source>{count} × {kind} ({amount} in all)</source>
      <translation>{count} × {kind} ({amount} en total)</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/decision.py"/>
      <source>not investing</source>
      <translation>no invertir</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/decision.py"/>
      <source>the grid alone</source>
      <translation>solo la red</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/decision.py"/>
      <source>{fuel} alone</source>
      <translation>solo {fuel}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/decision.py"/>
      <source>the grid and {fuel} alone</source>
      <translation>solo la red y {fuel}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/decision.py"/>
      <source>building nothing</source>
      <translation>no construir nada</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/decision.py"/>
      <source>the base case</source>
      <translation>el caso base</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/decision.py"/>
      <source>building only {names}</source>
      <translation>construir solo {names}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>These amounts are from the best attempt that there was time for; smaller changes may do.</source>
      <translation>Estas cantidades son del mejor intento para el que hubo tiempo; pueden bastar cambios menores.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>{bus} is {amount:positional} short in {when}.</source>
      <translation>{bus} tiene un déficit de {amount:positional} en {when}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>{bus} has {amount:positional} too much in {when}.</source>
      <translation>{bus} tiene un excedente de {amount:positional} en {when}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>Upward reserve is {amount:positional} short in {when}.</source>
      <translation>A la reserva de subida le faltan {amount:positional} en {when}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>Downward reserve is {amount:positional} short in {when}.</source>
      <translation>A la reserva de bajada le faltan {amount:positional} en {when}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>Even with all that may be built, the voltage at {bus} falls to {pu:.4f} pu in {when}, against its v_min_pu of {limit:g}.</source>
      <translation>Aun con todo lo que se puede construir, la tensión en {bus} baja a {pu:.4f} pu en {when}, frente a su v_min_pu de {limit:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>Even with all that may be built, the voltage at {bus} rises to {pu:.4f} pu in {when}, against its v_max_pu of {limit:g}.</source>
      <translation>Aun con todo lo que se puede construir, la tensión en {bus} sube a {pu:.4f} pu en {when}, frente a su v_max_pu de {limit:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>Allow more generation, storage or line capacity to reach it, or give its demand an unserved_cost.</source>
      <translation>Permita que le llegue más generación, almacenamiento o capacidad de línea, o dé un unserved_cost a su demanda.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>Lower must_run, or allow more storage, sales or line capacity to take it.</source>
      <translation>Reduzca must_run, o permita más almacenamiento, ventas o capacidad de línea para absorberlo.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>Allow capacitors, generation or stronger lines there. Or change v_min_pu or the slack's v_set_pu, or set reactive_shortfall_cost.</source>
      <translation>Permita allí capacitores, generación o líneas más fuertes. O cambie v_min_pu o el v_set_pu del nodo de referencia, o indique reactive_shortfall_cost.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>Let plants absorb more, add a reactor as shunt_mvar, raise v_max_pu, or set reactive_shortfall_cost.</source>
      <translation>Deje que las plantas absorban más, agregue un reactor como shunt_mvar, aumente v_max_pu, o indique reactive_shortfall_cost.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>Allow more thermal generation or storage, or ask for less reserve.</source>
      <translation>Permita más generación térmica o almacenamiento, o exija menos reserva.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>The case has plans, but none survives every outage. This is the nearest that one comes.</source>
      <translation>El caso tiene planes, pero ninguno soporta todas las contingencias. Esto es lo más que uno se acerca.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>After {outage}, {bus} is {amount:positional} short in {when}.</source>
      <translation>Tras {outage}, a {bus} le faltan {amount:positional} en {when}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>After {outage}, {bus} has {amount:positional} too much in {when}.</source>
      <translation>Tras {outage}, a {bus} le sobran {amount:positional} en {when}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>Allow another circuit or route to that bus, or generation at it. Or raise emergency_rating, set security to corrective, or accept the risk by setting that line's outage to no.</source>
      <translation>Permita otro circuito u otra ruta hasta ese nodo, o generación en él. O aumente emergency_rating, ponga security en corrective, o acepte el riesgo poniendo el outage de esa línea en no.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>Allow more generation, storage or line capacity to reach that bus. Or raise emergency_rating, or accept the risk by setting that row's outage to no.</source>
      <translation>Permita que llegue a ese nodo más generación, almacenamiento o capacidad de línea. O aumente emergency_rating, o acepte el riesgo poniendo el outage de esa fila en no.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>The same holds, by less, at {count} more buses.</source>
      <translation>Lo mismo ocurre, en menor medida, en {count} nodos más.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>The same holds, by less, for {count} more pairs of outage and bus.</source>
      <translation>Lo mismo ocurre, en menor medida, con {count} pares más de contingencia y nodo.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>Storage '{name}' may be unable to make up for its self_discharge. Let it charge faster, or lower its min_soc, initial_soc or min_power_mw.</source>
      <translation>Es posible que el almacenamiento '{name}' no pueda compensar su self_discharge. Déjelo cargar más rápido, o reduzca su min_soc, initial_soc o min_power_mw.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>{when}, the worst of {count} steps</source>
      <translation>{when}, el peor de {count} pasos</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>That starts in year {year}, and no stage may build by then.</source>
      <translation>Empieza en el año {year}, y ninguna etapa puede construir hasta entonces.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>That starts in year {year}.</source>
      <translation>Empieza en el año {year}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>That is on the island of bus '{bus}', which must hold its own.</source>
      <translation>Eso ocurre en la isla del nodo '{bus}', que debe mantener la suya.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>{value:,.10g} t a year</source>
      <translation>{value:,.10g} t al año</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>The {setting} of {asked} cannot be met. The highest that works is {value}.</source>
      <translation>No se puede cumplir el {setting} de {asked}. El valor más alto que funciona es {value}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>The {setting} of {asked} cannot be met. The lowest that works is {value}.</source>
      <translation>No se puede cumplir el {setting} de {asked}. El valor más bajo que funciona es {value}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>{value} in the stage of year {year}</source>
      <translation>{value} en la etapa del año {year}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>These changes are needed together.</source>
      <translation>Estos cambios se necesitan juntos.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>Any one of these changes is enough.</source>
      <translation>Basta con cualquiera de estos cambios.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>These earn more the larger they are, and nothing limits them: {names}.</source>
      <translation>Estos ganan más cuanto más grandes son, y nada los limita: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/diagnosis.py"/>
      <source>A limit of 1e9 or more counts as none. Give one of them its real limit, such as max_new_mw or max_sell_mw.</source>
      <translation>Un límite de 1e9 o más cuenta como ninguno. Dé a uno de ellos su límite real, como max_new_mw o max_sell_mw.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>profit</source>
      <translation>ganancia</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>cost</source>
      <translation>costo</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>{unit}, with penalties</source>
      <translation>{unit}, con penalizaciones</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>Expected cost</source>
      <translation>Costo esperado</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>CVaR of cost (worst {tail:.3g})</source>
      <translation>CVaR del costo (peor {tail:.3g})</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>Expected profit</source>
      <translation>Ganancia esperada</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>CVaR of profit (worst {tail:.3g})</source>
      <translation>CVaR de la ganancia (peor {tail:.3g})</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>{unit} per {currency}</source>
      <translation>{unit} por {currency}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>the CO2 cap</source>
      <translation>el límite de CO2</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>the renewable share</source>
      <translation>la fracción renovable</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>the unserved share</source>
      <translation>la fracción no suministrada</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>the budget</source>
      <translation>el presupuesto</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>the CVaR limit</source>
      <translation>el límite de CVaR</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>{currency} per {currency}</source>
      <translation>{currency} por {currency}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>Shadow price of {name}</source>
      <translation>Precio sombra de {name}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>Shadow price of {name}, stage of {year}</source>
      <translation>Precio sombra de {name}, etapa de {year}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>Cost weighed with risk</source>
      <translation>Costo con ponderación del riesgo</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>Profit weighed with risk</source>
      <translation>Ganancia con ponderación del riesgo</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>Expected net present cost</source>
      <translation>Costo presente neto esperado</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>Net present cost</source>
      <translation>Costo presente neto</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>Expected net present profit</source>
      <translation>Beneficio presente neto esperado</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>Net present profit</source>
      <translation>Beneficio presente neto</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>Expected total cost</source>
      <translation>Costo total esperado</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>Total cost</source>
      <translation>Costo total</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>Profit</source>
      <translation>Ganancia</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>Penalties, not in the total</source>
      <translation>Penalizaciones, fuera del total</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>Cost of energy delivered</source>
      <translation>Costo de la energía entregada</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>Cost of energy served</source>
      <translation>Costo de la energía suministrada</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>Overnight investment</source>
      <translation>Inversión inicial</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>Investment at the start</source>
      <translation>Inversión al inicio</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>Investment in later stages</source>
      <translation>Inversión en etapas posteriores</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>{currency}, without renewals</source>
      <translation>{currency}, sin reposiciones</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>LCOE</source>
      <translation>LCOE</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>{unit} in year {year}</source>
      <translation>{unit} en el año {year}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>{unit} in year {year:g}</source>
      <translation>{unit} en el año {year:g}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>Unserved energy, worst year</source>
      <translation>Energía no suministrada, peor año</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>Renewable share of supply</source>
      <translation>Fracción renovable de la oferta</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>CO2 of all the years</source>
      <translation>CO2 de todos los años</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>Fuel of all the years: {fuel}</source>
      <translation>Combustible de todos los años: {fuel}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>pu, at {bus}</source>
      <translation>pu, en {bus}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>Lowest voltage, by power flow</source>
      <translation>Tensión mínima, según el flujo</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>Line losses, by power flow</source>
      <translation>Pérdidas en líneas, según el flujo</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>{unit} in year {year}, the worst</source>
      <translation>{unit} en el año {year}, el peor</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/figures.py"/>
      <source>Reactive shortfall</source>
      <translation>Déficit de reactiva</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/generator_table.py"/>
      <source>Steps with output</source>
      <translation>Pasos con producción</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/generator_table.py"/>
      <source>Whole units: hours and starts are summed over a generator's units.</source>
      <translation>Unidades enteras: las horas y los arranques se suman sobre las unidades de un generador.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/generator_table.py"/>
      <source>Fractions of units: commitment is relaxed, so a part of a unit can run at full load. A real set runs longer and burns more, and these starts mean little.</source>
      <translation>Fracciones de unidades: el compromiso es relajado, así que una parte de una unidad puede operar a plena carga. Un grupo real opera más horas y consume más, y estos arranques dicen poco.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/generator_table.py"/>
      <source>Steps with output: the generator is not committed, so nothing in the plan keeps its hours and starts few, and they mean little.</source>
      <translation>Pasos con producción: el generador no está sujeto a compromiso, así que nada en el plan limita sus horas ni sus arranques, y estos dicen poco.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/generator_table.py"/>
      <source>{amount} {unit} of {fuel}</source>
      <translation>{amount} {unit} de {fuel}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/generator_table.py"/>
      <source>Output ({unit})</source>
      <translation>Producción ({unit})</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/generator_table.py"/>
      <source>Running hours</source>
      <translation>Horas de operación</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/generator_table.py"/>
      <source>Starts</source>
      <translation>Arranques</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/generator_table.py"/>
      <source>CO2 (t)</source>
      <translation>CO2 (t)</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/generator_table.py"/>
      <source>Counted as</source>
      <translation>Se cuentan como</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/generator_table.py"/>
      <source>The figures are a year's expected totals.</source>
      <translation>Las cifras son los totales esperados de un año.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/generator_table.py"/>
      <source>The figures are a year's totals.</source>
      <translation>Las cifras son los totales de un año.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/generator_table.py"/>
      <source>A unit with no fuel_per_h and no no_load_cost may stay online for nothing.</source>
      <translation>Una unidad sin fuel_per_h ni no_load_cost puede seguir en línea sin costo.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/generator_table.py"/>
      <source>With no start_cost, the plan has no reason to keep starts few.</source>
      <translation>Sin start_cost, el plan no tiene motivo para limitar los arranques.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/generator_table.py"/>
      <source>The CO2 of purchases is in the plan's total, and not here.</source>
      <translation>El CO2 de las compras está en el total del plan, y no aquí.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>Preventive: flows as planned</source>
      <translation>Preventivo: flujos según el plan</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>Corrective: after redispatch</source>
      <translation>Correctivo: tras el redespacho</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>with its flows as planned (preventive N-1)</source>
      <translation>con sus flujos según el plan (N-1 preventivo)</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>after a redispatch (corrective N-1)</source>
      <translation>tras un redespacho (N-1 correctivo)</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>Line {name}</source>
      <translation>Línea {name}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>Generator {name}</source>
      <translation>Generador {name}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>Storage {name}</source>
      <translation>Almacenamiento {name}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>Market {name}</source>
      <translation>Mercado {name}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>The outages have not been put through the full power flow, so voltages after them are unchecked.</source>
      <translation>Las contingencias no han pasado por el flujo de potencia completo, así que las tensiones tras ellas no están verificadas.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>The plan was made without N-1 security, so it may not survive an outage.</source>
      <translation>El plan se hizo sin seguridad N-1, así que puede no soportar una contingencia.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>N-1 security was asked for, but nothing is marked to fail, so the plan is not secured.</source>
      <translation>Se pidió seguridad N-1, pero nada está marcado como sujeto a falla, así que el plan no está asegurado.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>The plan was made under preventive N-1 security: it survives the loss of any one AC circuit.</source>
      <translation>El plan se hizo con seguridad N-1 preventiva: soporta la pérdida de cualquier circuito de CA.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>The plan was made under corrective N-1 security: with a redispatch, it survives the loss of any one AC circuit, or of anything else that is marked to fail.</source>
      <translation>El plan se hizo con seguridad N-1 correctiva: con un redespacho, soporta la pérdida de cualquier circuito de CA, o de cualquier otro elemento marcado como sujeto a falla.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>Only its active flows are secured.</source>
      <translation>Solo sus flujos de potencia activa están asegurados.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>These lines are taken never to fail: {names}.</source>
      <translation>Se supone que estas líneas nunca fallan: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>No outage was checked, so this says nothing of the plan's security.</source>
      <translation>No se verificó ninguna contingencia, así que esto no dice nada de la seguridad del plan.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>The plan fails the one outage that was checked, {how}.</source>
      <translation>El plan no soporta la única contingencia verificada, {how}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>The plan fails {failed} of {count} outages, {how}.</source>
      <translation>El plan no soporta {failed} de {count} contingencias, {how}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>The plan survives the one outage that was checked, {how}.</source>
      <translation>El plan soporta la única contingencia verificada, {how}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>The plan survives all {count} outages, {how}.</source>
      <translation>El plan soporta las {count} contingencias, {how}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>The full power flow finds no broken limit after any of them.</source>
      <translation>El flujo de potencia completo no encuentra ningún límite incumplido tras ellas.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>That is by active power alone. The full power flow fails after {count} outage.</source>
      <translation>Eso es solo por potencia activa. El flujo de potencia completo no se supera tras {count} contingencia.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>That is by active power alone. The full power flow fails after {count} outages.</source>
      <translation>Eso es solo por potencia activa. El flujo de potencia completo no se supera tras {count} contingencias.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>It was run only for each outage's {count} hardest steps of {steps}.</source>
      <translation>Solo se calculó en los {count} pasos más exigentes de cada contingencia, de {steps}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>The worst is {outage}, in {when}. {effect}.</source>
      <translation>La peor es {outage}, en {when}. {effect}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>{step}, in {year}</source>
      <translation>{step}, en {year}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>Cuts off {buses}</source>
      <translation>Aísla {buses}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>{power} of load is lost at {buses}</source>
      <translation>Se pierden {power} de carga en {buses}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>A transfer of {power} is interrupted</source>
      <translation>Se interrumpe una transferencia de {power}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>Overloads {line} to {loading} ({power})</source>
      <translation>Sobrecarga {line} al {loading} ({power})</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>The full power flow has no solution, so the voltage may collapse</source>
      <translation>El flujo de potencia completo no tiene solución, así que la tensión puede colapsar</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>Overloads {line} to {loading} ({power}) in the full power flow</source>
      <translation>Sobrecarga {line} al {loading} ({power}) en el flujo de potencia completo</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>The voltage falls to {voltage:.4f} pu at {buses}</source>
      <translation>La tensión baja a {voltage:.4f} pu en {buses}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>The voltage rises to {voltage:.4f} pu at {buses}</source>
      <translation>La tensión sube a {voltage:.4f} pu en {buses}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>No source has room for {power} more of losses</source>
      <translation>Ninguna fuente tiene margen para {power} más de pérdidas</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>Survived by a redispatch, which relieves {line} from {loading}</source>
      <translation>Se soporta con un redespacho, que alivia {line} desde el {loading}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>Survived by a redispatch, which makes up for {power}</source>
      <translation>Se soporta con un redespacho, que compensa {power}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>Survived, with {line} at {loading}</source>
      <translation>Se soporta, con {line} al {loading}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>Survived, as it carries nothing</source>
      <translation>Se soporta, pues no lleva potencia</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>Outage</source>
      <translation>Corte</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>Hours a year</source>
      <translation>Horas al año</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>From</source>
      <translation>Desde</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>Worst year</source>
      <translation>Peor año</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>Worst scenario</source>
      <translation>Peor escenario</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>Worst step</source>
      <translation>Peor paso</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>What happens</source>
      <translation>Qué ocurre</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>Outages</source>
      <translation>Contingencias</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>Only the corrective rule tries the loss of {names}.</source>
      <translation>Solo el criterio correctivo prueba la pérdida de {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>Under transport, only a row whose outage is yes can fail, by the corrective rule. Set outage to yes on what may fail, or set network to dc, and solve again.</source>
      <translation>Con transport, solo puede fallar una fila con outage en yes, y con el criterio correctivo. Ponga outage en yes en lo que pueda fallar, o ponga network en dc, y resuelva de nuevo.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>Nothing that is in service can fail by this rule. Set outage to yes on what may fail, solve again, and check by the corrective rule.</source>
      <translation>Nada de lo que está en servicio puede fallar con este criterio. Ponga outage en yes en lo que pueda fallar, resuelva de nuevo y verifique con el criterio correctivo.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>A line loses one circuit. Loadings are of the emergency ratings. The hours are those in which the outage would have that effect, and say nothing of how often it happens.</source>
      <translation>Una línea pierde un circuito. Las cargas son sobre las capacidades de emergencia. Las horas son aquellas en que la contingencia tendría ese efecto, y no dicen con qué frecuencia ocurre.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>They are expected values over the scenarios.</source>
      <translation>Son valores esperados sobre los escenarios.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>A redispatch is instant and free, and starts no unit.</source>
      <translation>Un redespacho es instantáneo y gratuito, y no arranca ninguna unidad.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>The load that is lost is the least possible, and other buses might bear it.</source>
      <translation>La carga que se pierde es la mínima posible, y podría recaer en otros nodos.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>What is cut off loses at least what the line brought, and all if it cannot run as an island.</source>
      <translation>Lo que queda aislado pierde al menos lo que traía la línea, y todo si no puede operar en isla.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>The plan's dispatch was not chosen for this rule, and another might fail less.</source>
      <translation>El despacho del plan no se eligió para este criterio, y otro podría fallar menos.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>The plan leaves some demand unserved before any outage, and that is not counted here.</source>
      <translation>El plan deja demanda sin servir antes de cualquier contingencia, y esa no se cuenta aquí.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>In the full power flow, sources hold their planned voltages within their reactive limits, banks are not switched, and the normal voltage limits apply. Its hours count only the steps that were run.</source>
      <translation>En el flujo de potencia completo, las fuentes mantienen las tensiones del plan dentro de sus límites de reactiva, los bancos no se maniobran y rigen los límites normales de tensión. Sus horas cuentan solo los pasos calculados.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>Loadings are those of the full power flow, against emergency ratings.</source>
      <translation>Las cargas son las del flujo de potencia completo, sobre las capacidades de emergencia.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>Flows are after the redispatch, against emergency ratings.</source>
      <translation>Flujos tras el redespacho, sobre las capacidades de emergencia.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>Flows are with each side balanced pro rata, against emergency ratings.</source>
      <translation>Flujos con cada lado equilibrado a prorrata, sobre las capacidades de emergencia.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>Flows are with nothing moved, against emergency ratings.</source>
      <translation>Flujos sin redespacho, sobre las capacidades de emergencia.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/outage_table.py"/>
      <source>After {outage}, in {when}. {effect}. {flows}</source>
      <translation>Tras {outage}, en {when}. {effect}. {flows}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>Inflow to reservoirs</source>
      <translation>Aportes a los embalses</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>{count} year at {rate:g}.</source>
      <translation>{count} año al {rate:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>{count} years at {rate:g}.</source>
      <translation>{count} años al {rate:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>With investment annualised at {rate:g}.</source>
      <translation>Con la inversión anualizada al {rate:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>Undiscounted.</source>
      <translation>Sin descontar.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>Net present cost of {count} year: {npc}.</source>
      <translation>Costo presente neto de {count} año: {npc}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>Net present cost of {count} years: {npc}.</source>
      <translation>Costo presente neto de {count} años: {npc}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>Without penalties.</source>
      <translation>Sin penalizaciones.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>Cost before sales, over the energy served and sold.</source>
      <translation>Costo antes de las ventas, entre la energía suministrada y vendida.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>Of the energy served.</source>
      <translation>De la energía suministrada.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>What exists counts as paid for.</source>
      <translation>Lo existente se da por pagado.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>Cost of energy, undiscounted</source>
      <translation>Costo de la energía, sin descontar</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>Payback against {base}</source>
      <translation>Recuperación frente a {base}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>Not known yet</source>
      <translation>Aún no se sabe</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>No base case</source>
      <translation>Sin caso base</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>The two do not serve the same demand.</source>
      <translation>Los dos no atienden la misma demanda.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>Not comparable</source>
      <translation>No comparable</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>Not within {count} year</source>
      <translation>No en {count} año</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>Not within {count} years</source>
      <translation>No en {count} años</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>At once</source>
      <translation>Inmediata</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>The plan is never out of pocket against it.</source>
      <translation>El plan nunca lleva gastado más que esa opción.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>Undiscounted, from {year}.</source>
      <translation>Sin descontar, desde {year}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>It first pays back in {years:.1f} years, but a later outlay undoes that.</source>
      <translation>Se recupera primero en {years:.1f} años, pero un desembolso posterior lo revierte.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>years</source>
      <translation>años</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>IRR {rate:.1f}.</source>
      <translation>TIR {rate:.1f}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>NPV against {base}</source>
      <translation>VAN frente a {base}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>{amount} in {year}</source>
      <translation>{amount} en {year}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>The mean of {count} years: {amounts}.</source>
      <translation>La media de {count} años: {amounts}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>{share:.2g} of the demand.</source>
      <translation>{share:.2g} de la demanda.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>{share:.0f} of the demand.</source>
      <translation>{share:.0f} de la demanda.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>That is in {year}, the worst.</source>
      <translation>Es en {year}, el peor.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>Energy by source ({unit} a year)</source>
      <translation>Energía por fuente ({unit} al año)</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>Mean</source>
      <translation>Media</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>Energy</source>
      <translation>Energía</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/overview.py"/>
      <source>Share</source>
      <translation>Proporción</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/rankings.py"/>
      <source>The solve ended before its prices were worked out, so the cost of congestion is not known, and lines are ranked by their hours at the limit. Solve again and let it finish.</source>
      <translation>La resolución terminó antes de calcular sus precios, así que no se conoce el costo de la congestión y las líneas se ordenan por sus horas en el límite. Resuelva de nuevo y deje que termine.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/rankings.py"/>
      <source>Only the intact network is counted. Limits that bind after an outage may cost more.</source>
      <translation>Solo se cuenta la red intacta. Los límites que se alcanzan tras una contingencia pueden costar más.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/rankings.py"/>
      <source>Where</source>
      <translation>Dónde</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/rankings.py"/>
      <source>Limit ({unit})</source>
      <translation>Límite ({unit})</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/rankings.py"/>
      <source>At the limit (h a year)</source>
      <translation>En el límite (h al año)</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/rankings.py"/>
      <source>Congested lines</source>
      <translation>Líneas congestionadas</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/rankings.py"/>
      <source>One more {unit} saves at most ({currency} a year)</source>
      <translation>Un {unit} más ahorra como máximo ({currency} al año)</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/rankings.py"/>
      <source>Congestion rent ({currency} a year)</source>
      <translation>Renta de congestión ({currency} al año)</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/rankings.py"/>
      <source>One more {unit} is of a line's limit, with its reactance unchanged, and each further one may save less. The rent is that saving times the limit. It is no cost, and ending the congestion may save far less.</source>
      <translation>Un {unit} más se refiere al límite de la línea, con la misma reactancia, y cada uno adicional puede ahorrar menos. La renta es ese ahorro por el límite. No es un costo, y eliminar la congestión puede ahorrar mucho menos.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/rankings.py"/>
      <source>They are at long-run prices, undiscounted.</source>
      <translation>Están a precios de largo plazo, sin descontar.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/rankings.py"/>
      <source>They are at short-run prices, undiscounted, which can be far too high where the plan is tight.</source>
      <translation>Están a precios de corto plazo, sin descontar, que pueden ser demasiado altos donde el plan va justo.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/rankings.py"/>
      <source>They count the price of unserved energy, which is a penalty and not money.</source>
      <translation>Incluyen el precio de la energía no suministrada, que es una penalización y no dinero.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/rankings.py"/>
      <source>Note</source>
      <translation>Nota</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/rankings.py"/>
      <source>Approximate</source>
      <translation>Aproximado</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/rankings.py"/>
      <source>Approximate: losses, voltages or other limits also set the prices apart.</source>
      <translation>Aproximado: las pérdidas, las tensiones u otros límites también separan los precios.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/rankings.py"/>
      <source>Unserved ({unit} a year)</source>
      <translation>No suministrada ({unit} al año)</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/rankings.py"/>
      <source>Of its demand (%)</source>
      <translation>De su demanda (%)</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/rankings.py"/>
      <source>Short (h a year)</source>
      <translation>Con déficit (h al año)</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/rankings.py"/>
      <source>Worst shortfall ({unit})</source>
      <translation>Peor déficit ({unit})</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/rankings.py"/>
      <source>When</source>
      <translation>Cuándo</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/rankings.py"/>
      <source>The plan leaves this unserved where serving it is impossible or costs more than its price. It is no reliability index: random failures of plants and lines are not simulated.</source>
      <translation>El plan deja esto sin suministrar donde atenderlo es imposible o cuesta más que su precio. No es un índice de confiabilidad: no se simulan fallas aleatorias de plantas ni de líneas.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/rankings.py"/>
      <source>For lack of generation (%)</source>
      <translation>Por falta de generación (%)</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/rankings.py"/>
      <source>Generation is lacking as far as all the connected plants and markets have too little to spare.</source>
      <translation>Falta generación en la medida en que no alcanza lo que les sobra a todas las plantas y mercados conectados.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/rankings.py"/>
      <source>Where buses are short together at one price, another split would cost the same.</source>
      <translation>Donde varios nodos tienen déficit a la vez y al mismo precio, otro reparto costaría lo mismo.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/rankings.py"/>
      <source>Lost load by bus</source>
      <translation>Déficit por nodo</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/survival.py"/>
      <source>{hours:g} h or more, the whole horizon</source>
      <translation>{hours:g} h o más, todo el horizonte</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/survival.py"/>
      <source>{hours} h</source>
      <translation>{hours} h</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/survival.py"/>
      <source>all its demand</source>
      <translation>toda su demanda</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/survival.py"/>
      <source>{share:g} of its demand</source>
      <translation>el {share:g} de su demanda</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/survival.py"/>
      <source>That is in year {year}.</source>
      <translation>Eso es en el año {year}.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/survival.py"/>
      <source>Whenever the grid fails, the site can serve {load} for the whole horizon of {hours:g} h.</source>
      <translation>Falle cuando falle la red, el sitio puede suministrar {load} durante todo el horizonte de {hours:g} h.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/survival.py"/>
      <source>Whenever the grid fails, the site cannot serve {load} for even one step.</source>
      <translation>Falle cuando falle la red, el sitio no puede suministrar {load} ni durante un paso.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/survival.py"/>
      <source>If the grid fails, the site can serve {load} for {shortest} at worst, and for {mean} on average.</source>
      <translation>Si la red falla, el sitio puede suministrar {load} durante {shortest} en el peor caso, y durante {mean} en promedio.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/survival.py"/>
      <source>at least {hours} h</source>
      <translation>al menos {hours} h</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/survival.py"/>
      <source>Shortest</source>
      <translation>Mínima</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/survival.py"/>
      <source>Longest</source>
      <translation>Máxima</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/survival.py"/>
      <source>Outages of {hours:g} h survived</source>
      <translation>Apagones de {hours:g} h superados</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/survival.py"/>
      <source>Survival curve</source>
      <translation>Curva de supervivencia</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/survival.py"/>
      <source>Length of the outage (h)</source>
      <translation>Duración del apagón (h)</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/survival.py"/>
      <source>Outages survived (%)</source>
      <translation>Apagones superados (%)</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/survival.py"/>
      <source>Mean hours that the site lasts, by the outage's start</source>
      <translation>Horas medias que aguanta el sitio, según el inicio del apagón</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/survival.py"/>
      <source>Hour of the day</source>
      <translation>Hora del día</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/survival.py"/>
      <source>Month, from the first step</source>
      <translation>Mes, desde el primer paso</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/survival.py"/>
      <source>Month</source>
      <translation>Mes</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/survival.py"/>
      <source>All periods</source>
      <translation>Todos los periodos</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Investment in generation</source>
      <translation>Inversión en generación</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Investment in storage</source>
      <translation>Inversión en almacenamiento</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Investment in lines</source>
      <translation>Inversión en líneas</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Investment in substations</source>
      <translation>Inversión en subestaciones</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Investment in capacitors</source>
      <translation>Inversión en capacitores</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Renewals</source>
      <translation>Reposiciones</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Fuel and variable costs</source>
      <translation>Combustible y costos variables</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>No-load costs</source>
      <translation>Costos en vacío</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Reserves</source>
      <translation>Reservas</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Use of storage</source>
      <translation>Uso del almacenamiento</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Purchases</source>
      <translation>Compras</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Fixed charges</source>
      <translation>Cargos fijos</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Sales</source>
      <translation>Ventas</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Penalty for unserved energy</source>
      <translation>Penalización por energía no suministrada</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Penalty for reactive shortfall</source>
      <translation>Penalización por déficit de reactiva</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Storage discharge</source>
      <translation>Descarga</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Net imports</source>
      <translation>Importación neta</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Unserved</source>
      <translation>No suministrada</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Storage charge</source>
      <translation>Carga</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Net exports</source>
      <translation>Exportación neta</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Line losses</source>
      <translation>Pérdidas en líneas</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Buy</source>
      <translation>Comprar</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Renew</source>
      <translation>Reponer</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>End of life</source>
      <translation>Fin de vida útil</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Retire</source>
      <translation>Retirar</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>A penalty steers the plan, but nobody pays it. The least cost that is proven includes it.</source>
      <translation>Una penalización orienta el plan, pero nadie la paga. El costo mínimo demostrado la incluye.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>What one more {unit} costs, with free sizes planned afresh. Modules and options are held.</source>
      <translation>Lo que cuesta un {unit} más, con los tamaños libres planificados de nuevo. Los módulos y las opciones se mantienen.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>The running cost of one more {unit}, with what is built held fixed. It leaves out investment.</source>
      <translation>El costo de operación de un {unit} más, con lo construido fijo. No incluye la inversión.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>A part of the solve failed, which may have cost time or left something out. The solve's log says which.</source>
      <translation>Falló una parte de la resolución, lo que pudo costar tiempo o dejar algo sin calcular. El registro de la resolución dice cuál.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Out of date: solve the case again</source>
      <translation>Desactualizado: resuelva el caso de nuevo</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Plan found, but it fails the check on the full year</source>
      <translation>Se encontró un plan, pero no supera la comprobación del año completo</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Costs are of the years {first} to {last}, discounted at {rate:g} to their start.</source>
      <translation>Los costos son de los años {first} a {last}, descontados al {rate:g} a su inicio.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Up to {count} years at a time are run at the demand of their highest, so energy and running costs are on the high side. Set year_step to 1 to run each year at its own.</source>
      <translation>Se operan hasta {count} años a la vez con la demanda del más alto, así que la energía y los costos de operación salen altos. Ponga year_step en 1 para operar cada año con la suya.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Most profitable plan found</source>
      <translation>Se encontró el plan más rentable</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Least-cost plan found</source>
      <translation>Se encontró el plan de mínimo costo</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Plan found, not proven to be the best</source>
      <translation>Se encontró un plan, sin demostrar que sea el mejor</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>No plan is possible</source>
      <translation>Ningún plan es posible</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Profit has no limit</source>
      <translation>La ganancia no tiene límite</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>No plan was found</source>
      <translation>No se encontró ningún plan</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>That holds for the representative periods.</source>
      <translation>Eso vale para los periodos representativos.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>That holds for the representative periods; check it on the full year.</source>
      <translation>Eso vale para los periodos representativos; verifíquelo en el año completo.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>That bound is the last linear model's.</source>
      <translation>Esa cota es la del último modelo lineal.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>An audit confirmed its balances and costs.</source>
      <translation>Una auditoría confirmó sus balances y costos.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>An independent audit confirmed its balances, limits and costs.</source>
      <translation>Una auditoría independiente confirmó sus balances, límites y costos.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>It is not known how much more profitable another plan could be.</source>
      <translation>No se sabe cuánto más rentable podría ser otro plan.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>It is not known how much cheaper another plan could be.</source>
      <translation>No se sabe cuánto más barato podría ser otro plan.</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>No plan is more profitable (gap 0%).</source>
      <translation>Ningún plan es más rentable (brecha de 0%).</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>No plan is cheaper (gap 0%).</source>
      <translation>Ningún plan es más barato (brecha de 0%).</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>No plan is more profitable by more than {gap} (the gap).</source>
      <translation>Ningún plan es más rentable por más de {gap} (la brecha).</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>No plan is cheaper by more than {gap} (the gap).</source>
      <translation>Ningún plan es más barato por más de {gap} (la brecha).</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Another plan could be up to {gap} more profitable (the gap).</source>
      <translation>Otro plan podría ser hasta {gap} más rentable (la brecha).</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Another plan could be up to {gap} cheaper (the gap).</source>
      <translation>Otro plan podría ser hasta {gap} más barato (la brecha).</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>None: no rate makes the NPV zero</source>
      <translation>Ninguna: ninguna tasa anula el VAN</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Several, so go by the NPV: {rates}</source>
      <translation>Varias, así que guíese por el VAN: {rates}</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>NPV at {rate:g}, {count} year</source>
      <translation>VAN al {rate:g}, {count} año</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>NPV at {rate:g}, {count} years</source>
      <translation>VAN al {rate:g}, {count} años</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Never</source>
      <translation>Nunca</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>{years:.1f} years</source>
      <translation>{years:.1f} años</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>IRR</source>
      <translation>TIR</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Payback, undiscounted</source>
      <translation>Recuperación, sin descontar</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Net present cost at {rate:g}, {count} year</source>
      <translation>Costo presente neto al {rate:g}, {count} año</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Net present cost at {rate:g}, {count} years</source>
      <translation>Costo presente neto al {rate:g}, {count} años</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Net present cost of the base case</source>
      <translation>Costo presente neto del caso base</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Other variable costs</source>
      <translation>Otros costos variables</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Expected total</source>
      <translation>Total esperado</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>Total</source>
      <translation>Total</translation>
    </message>
    <message>
      <location filename="../../solver/results/presentation/wording.py"/>
      <source>With penalties</source>
      <translation>Con penalizaciones</translation>
    </message>
    <message>
      <location filename="../../solver/run/audit_check.py"/>
      <source>Searching</source>
      <translation>Buscando</translation>
    </message>
    <message>
      <location filename="../../solver/run/crashes.py"/>
      <source>The solving process ran out of memory. Close other programs, or use fewer steps or scenarios.</source>
      <translation>El proceso de resolución se quedó sin memoria. Cierre otros programas, o use menos pasos o escenarios.</translation>
    </message>
    <message>
      <location filename="../../solver/run/crashes.py"/>
      <source>The solve met a fault in Gridwright itself ({fault}). Please report it with the solve's log, which has the traceback. Another method or solver may avoid it.</source>
      <translation>La resolución encontró un fallo del propio Gridwright ({fault}). Por favor, repórtelo con el registro de la resolución, que contiene la traza. Otro método u otro solucionador podría evitarlo.</translation>
    </message>
    <message>
      <location filename="../../solver/run/crashes.py"/>
      <source>The solving process ended unexpectedly: something else ended it, as a system does when memory runs out. Solve again, with fewer steps or scenarios if it recurs.</source>
      <translation>El proceso de resolución terminó de forma inesperada: algo externo lo terminó, como hace el sistema cuando se agota la memoria. Resuelva de nuevo, con menos pasos o escenarios si se repite.</translation>
    </message>
    <message>
      <location filename="../../solver/run/crashes.py"/>
      <source>The solving process ended unexpectedly, with exit status {status}. The solve's log may say why. Solve again, with another solver if it recurs.</source>
      <translation>El proceso de resolución terminó de forma inesperada, con el código de salida {status}. El registro de la resolución puede decir por qué. Resuelva de nuevo, con otro solucionador si se repite.</translation>
    </message>
    <message>
      <location filename="../../solver/run/planner.py"/>
      <source>Building the model</source>
      <translation>Construyendo el modelo</translation>
    </message>
    <message>
      <location filename="../../solver/run/planner.py"/>
      <source>Finding out why there is no plan</source>
      <translation>Averiguando por qué no hay plan</translation>
    </message>
    <message>
      <location filename="../../solver/run/planner.py"/>
      <source>The solver {solver} failed: {detail}.</source>
      <translation>El solucionador {solver} falló: {detail}.</translation>
    </message>
    <message>
      <location filename="../../solver/run/planner.py"/>
      <source>Running the other scenarios</source>
      <translation>Ejecutando los demás escenarios</translation>
    </message>
    <message>
      <location filename="../../solver/run/planner.py"/>
      <source>Working out prices</source>
      <translation>Calculando los precios</translation>
    </message>
    <message>
      <location filename="../../solver/run/planner.py"/>
      <source>Working out long-run prices</source>
      <translation>Calculando los precios de largo plazo</translation>
    </message>
    <message>
      <location filename="../../solver/run/power_flow_check.py"/>
      <source>The losses have not settled, so the linear model's costs and voltages are rough. This is the best checked plan.</source>
      <translation>Las pérdidas no se han estabilizado, así que los costos y tensiones del modelo lineal son aproximados. Este es el mejor plan verificado.</translation>
    </message>
    <message>
      <location filename="../../solver/run/power_flow_check.py"/>
      <source>Storage that gives reactive power only while it discharges is slow to prove. If its inverter can give it at any time, enter q_min_mvar and q_max_mvar.</source>
      <translation>La demostración es lenta con un almacenamiento que da potencia reactiva solo mientras descarga. Si su inversor puede darla en todo momento, ingrese q_min_mvar y q_max_mvar.</translation>
    </message>
    <message>
      <location filename="../../solver/run/power_flow_check.py"/>
      <source>The sizing rounds ended before plan and bound met. Accept a larger mip_gap.</source>
      <translation>Las rondas de dimensionamiento terminaron antes de que el plan alcanzara la cota. Acepte un mip_gap mayor.</translation>
    </message>
    <message>
      <location filename="../../solver/run/power_flow_check.py"/>
      <source>Round {number}: settling the losses</source>
      <translation>Ronda {number}: estabilizando las pérdidas</translation>
    </message>
    <message>
      <location filename="../../solver/run/power_flow_check.py"/>
      <source>Round {number}: sizing</source>
      <translation>Ronda {number}: dimensionando</translation>
    </message>
    <message>
      <location filename="../../solver/run/power_flow_check.py"/>
      <source>its plan failed the audit</source>
      <translation>su plan no superó la auditoría</translation>
    </message>
    <message>
      <location filename="../../solver/run/power_flow_check.py"/>
      <source>Round {number}: looking for any plan</source>
      <translation>Ronda {number}: buscando un plan cualquiera</translation>
    </message>
    <message>
      <location filename="../../solver/run/power_flow_check.py"/>
      <source>no sizing round found a plan within its limit on nodes</source>
      <translation>ninguna ronda de dimensionamiento halló un plan dentro de su límite de nodos</translation>
    </message>
    <message>
      <location filename="../../solver/run/process.py"/>
      <source>Putting each outage through the full power flow</source>
      <translation>Calculando el flujo de potencia completo de cada contingencia</translation>
    </message>
    <message>
      <location filename="../../solver/run/process.py"/>
      <source>Solving the base case</source>
      <translation>Resolviendo el caso base</translation>
    </message>
    <message>
      <location filename="../../solver/run/protocol.py"/>
      <source>The time limit was reached. Raise time_limit_s, or accept a larger mip_gap.</source>
      <translation>Se alcanzó el límite de tiempo. Aumente time_limit_s, o acepte un mip_gap mayor.</translation>
    </message>
    <message>
      <location filename="../../solver/run/protocol.py"/>
      <source>The solve was stopped before it had finished.</source>
      <translation>La resolución se detuvo antes de terminar.</translation>
    </message>
    <message>
      <location filename="../../solver/run/protocol.py"/>
      <source>Try another solver, and look for sizes or costs that are far larger or smaller than the rest.</source>
      <translation>Pruebe otro solucionador, y busque tamaños o costos mucho mayores o menores que el resto.</translation>
    </message>
    <message>
      <location filename="../../solver/run/protocol.py"/>
      <source>A plan from the solver failed the audit and was dropped.</source>
      <translation>Un plan del solucionador no superó la auditoría y se descartó.</translation>
    </message>
    <message>
      <location filename="../../solver/run/protocol.py"/>
      <source>Starting the solver</source>
      <translation>Iniciando el solucionador</translation>
    </message>
    <message>
      <location filename="../../solver/run/protocol.py"/>
      <source>The solver's answer is not accurate enough to prove a plan.</source>
      <translation>La respuesta del solucionador no es lo bastante precisa para demostrar un plan.</translation>
    </message>
    <message>
      <location filename="../../solver/run/reasons.py"/>
      <source>No plan can keep every limit of the case.</source>
      <translation>Ningún plan puede respetar todos los límites del caso.</translation>
    </message>
    <message>
      <location filename="../../solver/run/reasons.py"/>
      <source>There was no time to find out which limit is at fault. Raise time_limit_s, or clear limits one by one.</source>
      <translation>No hubo tiempo de averiguar qué límite es la causa. Aumente time_limit_s, o borre los límites uno por uno.</translation>
    </message>
    <message>
      <location filename="../../solver/run/reasons.py"/>
      <source>The solver {solver} called the case infeasible, but then kept every limit.</source>
      <translation>El solucionador {solver} declaró infactible el caso, pero luego respetó todos los límites.</translation>
    </message>
    <message>
      <location filename="../../solver/run/security_check.py"/>
      <source>Round {number}: securing against outages</source>
      <translation>Ronda {number}: asegurando frente a contingencias</translation>
    </message>
    <message>
      <location filename="../../solver/studies/alternatives/asking.py"/>
      <source>'{text}' is no share of the least cost. Give one from 0 to 1, such as 0.1 for 10%.</source>
      <translation>'{text}' no es una proporción del costo mínimo. Indique una de 0 a 1, como 0.1 para el 10 %.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/alternatives/asking.py"/>
      <source>'{text}' is no number of plans to list. Give a whole number from 1 to {limit}.</source>
      <translation>'{text}' no es un número de planes para la lista. Indique un número entero de 1 a {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/alternatives/asking.py"/>
      <source>'{text}' is no year. Give the year of a stage.</source>
      <translation>'{text}' no es un año. Indique el año de una etapa.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/alternatives/asking.py"/>
      <source>Alternatives rest on proven bounds, which the full AC model does not give. Set network to dc to find them, and then check a plan with the full power flow.</source>
      <translation>Las alternativas se apoyan en cotas demostradas, que el modelo completo de CA no da. Ponga network en dc para buscarlas, y luego compruebe un plan con el flujo de potencia completo.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/alternatives/asking.py"/>
      <source>The case has no candidate whose size is left to the plan. Add one, or clear a pinned size.</source>
      <translation>El caso no tiene ningún candidato cuyo tamaño elija el plan. Agregue uno, o borre un tamaño fijado.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/alternatives/asking.py"/>
      <source>No stage of the case begins in {year}. Give the year of a stage, or none.</source>
      <translation>Ninguna etapa del caso empieza en {year}. Indique el año de una etapa, o ninguno.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/alternatives/asking.py"/>
      <source>A study of alternatives does not know '{text}'. Write it as in {example}.</source>
      <translation>Un estudio de alternativas no entiende '{text}'. Escríbalo como en {example}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/alternatives/found.py"/>
      <source>Its solve did not finish, so the same choices might be had for less.</source>
      <translation>Su resolución no terminó, así que las mismas decisiones podrían costar menos.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/alternatives/listing.py"/>
      <source>Looking for plan {number}</source>
      <translation>Buscando el plan {number}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/alternatives/listing.py"/>
      <source>Trying a plan without {names}</source>
      <translation>Probando un plan sin {names}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/alternatives/ranges.py"/>
      <source>Finding the least of {name}</source>
      <translation>Buscando el mínimo de {name}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/alternatives/ranges.py"/>
      <source>Finding the most of {name}</source>
      <translation>Buscando el máximo de {name}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/alternatives/running.py"/>
      <source>Plan {number}</source>
      <translation>Plan {number}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/alternatives/running.py"/>
      <source>Its free sizes and its operation are proven to be the best for its whole-number choices.</source>
      <translation>Está demostrado que sus tamaños libres y su operación son los mejores para sus decisiones enteras.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/alternatives/running.py"/>
      <source>Finding the least cost</source>
      <translation>Buscando el costo mínimo</translation>
    </message>
    <message>
      <location filename="../../solver/studies/alternatives/running.py"/>
      <source>This is an alternative to the best plan that was found, and {share:.3g} worse.</source>
      <translation>Esta es una alternativa al mejor plan encontrado, y es un {share:.3g} peor.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py"/>
      <source>'{text}' does not say what to change to what. Write it as in budget = 1e6; 2e6.</source>
      <translation>'{text}' no dice qué cambiar ni a qué valor. Escríbalo como en budget = 1e6; 2e6.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py"/>
      <source>{target} (factor)</source>
      <translation>{target} (factor)</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py"/>
      <source>{sheet} has no row to change. Add one, or vary something else.</source>
      <translation>{sheet} no tiene filas que cambiar. Agregue una, o varíe otra cosa.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py"/>
      <source>{target} is blank or 0 in every row, so factors change nothing. Give values instead.</source>
      <translation>{target} está en blanco o es 0 en todas las filas, así que los factores no cambian nada. Indique valores.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py"/>
      <source>There is no setting '{target}'. {hint}For a column, write Sheet.column.</source>
      <translation>No existe el ajuste '{target}'. {hint}Para una columna, escriba Hoja.columna.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py"/>
      <source>There is no sheet '{sheet}'. The sheets are {names}.</source>
      <translation>No existe la hoja '{sheet}'. Las hojas son {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py"/>
      <source>{sheet} has no column '{name}'. {hint}Correct the name.</source>
      <translation>{sheet} no tiene la columna '{name}'. {hint}Corrija el nombre.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py"/>
      <source>{target} cannot be multiplied by '{text}'. Both must be numbers, and it must not be 0.</source>
      <translation>{target} no se puede multiplicar por '{text}'. Ambos deben ser números, y el factor no debe ser 0.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py"/>
      <source>No row of {sheet} has the name or the technology '{word}'. {hint}Correct it.</source>
      <translation>Ninguna fila de {sheet} tiene el nombre o la tecnología '{word}'. {hint}Corríjalo.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py"/>
      <source>{target} cannot be '{text}'. Choose from {names}.</source>
      <translation>{target} no puede ser '{text}'. Elija entre {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py"/>
      <source>{target} cannot be '{text}'. Give a number, with no mark between thousands.</source>
      <translation>{target} no puede ser '{text}'. Indique un número, sin separador de miles.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/changes.py"/>
      <source>The variant '{text}' has no name. Write it as in Lines only: Generators.build = 0.</source>
      <translation>La variante '{text}' no tiene nombre. Escríbala como en Solo líneas: Generators.build = 0.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/choosing_days.py"/>
      <source>A trial ran out of time.</source>
      <translation>A una prueba se le acabó el tiempo.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/choosing_days.py"/>
      <source>Trial {trial} of {trials}</source>
      <translation>Prueba {trial} de {trials}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/compare/combinations.py"/>
      <source>Base case</source>
      <translation>Caso base</translation>
    </message>
    <message>
      <location filename="../../solver/studies/compare/combinations.py"/>
      <source>Nothing new</source>
      <translation>Nada nuevo</translation>
    </message>
    <message>
      <location filename="../../solver/studies/compare/kinds.py"/>
      <source>{count} kinds make too many combinations. Compare at most {limit}, and always allow the others or leave them out.</source>
      <translation>{count} tipos dan demasiadas combinaciones. Compare {limit} como máximo, y permita siempre los demás o exclúyalos.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/compare/kinds.py"/>
      <source>Every combination would be the same. Choose a kind to try with and without.</source>
      <translation>Todas las combinaciones serían iguales. Elija un tipo para probar con y sin él.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/compare/kinds.py"/>
      <source>{kind} (the others)</source>
      <translation>{kind} (los demás)</translation>
    </message>
    <message>
      <location filename="../../solver/studies/compare/kinds.py"/>
      <source>{technology} storage</source>
      <translation>Almacenamiento {technology}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/compare/kinds.py"/>
      <source>DC links</source>
      <translation>Enlaces de CC</translation>
    </message>
    <message>
      <location filename="../../solver/studies/compare/kinds.py"/>
      <source>The case has no candidate of the kind '{kind}'. Choose from {names}.</source>
      <translation>El caso no tiene ningún candidato del tipo '{kind}'. Elija entre {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/comparing.py"/>
      <source>{currency} (present value)</source>
      <translation>{currency} (valor presente)</translation>
    </message>
    <message>
      <location filename="../../solver/studies/comparing.py"/>
      <source>The case needs a proven plan first. Solve it to the end.</source>
      <translation>El caso necesita primero un plan demostrado. Resuélvalo hasta el final.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/comparing.py"/>
      <source>A solve that this needs did not finish.</source>
      <translation>Una resolución necesaria para esto no terminó.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/comparing.py"/>
      <source>{what} leaves no plan.</source>
      <translation>{what} no deja ningún plan posible.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/comparing.py"/>
      <source>Of that, {penalties} is a change in penalties, which nobody pays.</source>
      <translation>De eso, {penalties} es un cambio en las penalizaciones, que nadie paga.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/comparing.py"/>
      <source>The costs that change, in present value: {changes}.</source>
      <translation>Los costos que cambian, en valor presente: {changes}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/comparing.py"/>
      <source>'{name}' in {year}, from {old} to {new}</source>
      <translation>'{name}' en {year}, de {old} a {new}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/comparing.py"/>
      <source>The purchases that change: {changes}.</source>
      <translation>Las adquisiciones que cambian: {changes}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/comparing.py"/>
      <source>{what} costs the same, to within the solves' gaps of {doubt} {unit}.</source>
      <translation>{what} cuesta lo mismo, dentro de las brechas de las resoluciones, de {doubt} {unit}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/comparing.py"/>
      <source>{what} would save {saving} {unit}, with all else planned afresh.</source>
      <translation>{what} ahorraría {saving} {unit}, replanificando todo lo demás.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/comparing.py"/>
      <source>{what} would cost {extra} {unit} more, give or take {doubt}, with all else planned afresh.</source>
      <translation>{what} añadiría un costo de {extra} {unit}, con un margen de {doubt}, replanificando todo lo demás.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/comparing.py"/>
      <source>{what} would cost {extra} {unit} more, with all else planned afresh.</source>
      <translation>{what} añadiría un costo de {extra} {unit}, replanificando todo lo demás.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>Time resolution</source>
      <translation>Resolución temporal</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>One average step</source>
      <translation>Un solo paso promedio</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>Night, daylight and evening of each month</source>
      <translation>Noche, día y tarde de cada mes</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>The mean day of each month</source>
      <translation>El día medio de cada mes</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>4 mean weeks</source>
      <translation>4 semanas medias</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>6 mean weeks</source>
      <translation>6 semanas medias</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>12 mean weeks</source>
      <translation>12 semanas medias</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>The case is solved with and without storage, at six levels of detail.</source>
      <translation>El caso se resuelve con y sin almacenamiento, con seis niveles de detalle.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>The plan for all the scenarios is set against a plan for their mean, and against one for each on its own.</source>
      <translation>El plan para todos los escenarios se compara con un plan para su media, y con uno para cada escenario por separado.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>The case is solved with more and more weight on its costliest scenarios.</source>
      <translation>El caso se resuelve dando cada vez más peso a sus escenarios más costosos.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>The case is solved under tighter and tighter caps on CO2.</source>
      <translation>El caso se resuelve con límites de CO2 cada vez más estrictos.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>One plan's sizes are held, and run under other conditions.</source>
      <translation>Se mantienen los tamaños de un plan, y se opera en otras condiciones.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>{count} days</source>
      <translation>{count} días</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>Full year</source>
      <translation>Año completo</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>{others} and {last}</source>
      <translation>{others} y {last}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>all of {table}</source>
      <translation>todas las filas de {table}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>{count} rows of {table} ({which})</source>
      <translation>{count} filas de {table} ({which})</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>{field} of {rows}</source>
      <translation>{field} de {rows}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>factor</source>
      <translation>factor</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>the mean</source>
      <translation>la media</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>blank</source>
      <translation>en blanco</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>{count:g} years</source>
      <translation>{count:g} años</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>1 year</source>
      <translation>1 año</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>{subject}: only {value}.</source>
      <translation>{subject}: solo {value}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>{subject} is multiplied by {factor}.</source>
      <translation>{subject}: se multiplica por {factor}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>The new size of {rows} is fixed at {size}.</source>
      <translation>El tamaño nuevo de {rows} se fija en {size}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>The new size of {rows} is fixed at {size} each.</source>
      <translation>El tamaño nuevo de {rows} se fija en {size} cada uno.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>{subject} is cleared.</source>
      <translation>{subject}: se deja en blanco.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>{subject} is set to {value}.</source>
      <translation>{subject}: pasa a ser {value}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>{subject} is multiplied by each of: {values}.</source>
      <translation>{subject}: se multiplica por cada uno de estos factores: {values}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>{subject} is set to each of: {values}.</source>
      <translation>{subject}: toma cada uno de estos valores: {values}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>No new capacity is built for {rows}.</source>
      <translation>No se construye capacidad nueva de {rows}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>The case as it is.</source>
      <translation>El caso tal como está.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>Tried with and without: {kinds}.</source>
      <translation>Se prueba con y sin: {kinds}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>Always allowed: {kinds}.</source>
      <translation>Siempre se permite: {kinds}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>Never built: {kinds}.</source>
      <translation>Nunca se construye: {kinds}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>Up to {count} plans within {share:g} of the least cost are listed, cheapest first.</source>
      <translation>Se listan hasta {count} planes dentro de un margen del {share:g} sobre el costo mínimo, del más barato al más caro.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>They differ in which candidates with a whole-number choice they build.</source>
      <translation>Difieren en qué candidatos con una decisión entera construyen.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>They differ in a whole-number choice: an option, a number of modules, a fixed cost or a year.</source>
      <translation>Difieren en una decisión entera: una opción, un número de módulos, un costo fijo o un año.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>A plan that only adds something unneeded to a cheaper one is left out.</source>
      <translation>Se omite todo plan que solo agrega algo innecesario a otro más barato.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/definitions.py"/>
      <source>A range is the least and the most that any plan within {share:g} of the least cost builds.</source>
      <translation>Un rango es lo mínimo y lo máximo que construye cualquier plan dentro de un margen del {share:g} sobre el costo mínimo.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>A must</source>
      <translation>Imprescindible</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>A matter of taste</source>
      <translation>Cuestión de preferencia</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>Not settled</source>
      <translation>Sin determinar</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>The list is complete.</source>
      <translation>La lista está completa.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>The list stops at its limit, so there may be more. Ask for more plans to see them.</source>
      <translation>La lista se detiene en su límite, así que puede haber más. Pida más planes para verlos.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>The list may lack a plan that only adds candidates to one of these. Many such were tried in a row, and none needed what it added.</source>
      <translation>En la lista puede faltar un plan que solo agrega candidatos a uno de estos. Se probaron muchos seguidos, y ninguno necesitaba lo que agregaba.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>The list may lack plans, because a solve was not proven. Raise time_limit_s, or lower mip_gap.</source>
      <translation>En la lista pueden faltar planes, porque una resolución no quedó demostrada. Aumente time_limit_s, o reduzca mip_gap.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>The search was stopped, so the list may lack plans.</source>
      <translation>La búsqueda se detuvo, así que en la lista pueden faltar planes.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>The case has no whole-number choice, such as an option, a module or a fixed cost, so there are no other plans to list. The ranges show how far its sizes can move.</source>
      <translation>El caso no tiene ninguna decisión entera, como una opción, un módulo o un costo fijo, así que no hay otros planes que listar. Los rangos muestran cuánto pueden variar sus tamaños.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>No other plan is within {share:g} of the best.</source>
      <translation>No hay otro plan a un {share:g} o menos del mejor.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>No other plan within {share:g} of the best has been found.</source>
      <translation>No se ha encontrado otro plan a un {share:g} o menos del mejor.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>{count} other plan was found within {share:g} of the best.</source>
      <translation>Se encontró {count} plan más a un {share:g} o menos del mejor.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>{count} other plans were found within {share:g} of the best.</source>
      <translation>Se encontraron {count} planes más a un {share:g} o menos del mejor.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>The least cost itself is not proven, so the share is of the best plan that was found.</source>
      <translation>El propio costo mínimo no está demostrado, así que el margen es sobre el mejor plan encontrado.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>The search was stopped, so some ranges may be wider than was found.</source>
      <translation>La búsqueda se detuvo, así que algunos rangos pueden ser más amplios que lo encontrado.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>The least cost is 0, so only plans that cost nothing are within a share of it.</source>
      <translation>El costo mínimo es 0, así que solo los planes que no cuestan nada están dentro del margen.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>The share allows a profit down to {ceiling}, against the best of {best}, in {unit}.</source>
      <translation>El margen admite que la ganancia baje hasta {ceiling}, frente a la mejor de {best}, en {unit}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>The share allows a cost up to {ceiling}, against the least of {best}, in {unit}.</source>
      <translation>El margen admite un costo de hasta {ceiling}, frente al mínimo de {best}, en {unit}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>Plan</source>
      <translation>Plan</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>Status</source>
      <translation>Estado</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>Difference</source>
      <translation>Diferencia</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>Difference, as a share</source>
      <translation>Diferencia relativa</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>The best</source>
      <translation>El mejor</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>Not proven</source>
      <translation>No demostrado</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>Ties with the best</source>
      <translation>Empata con el mejor</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>Alternative</source>
      <translation>Alternativa</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>Each size is all that is bought up to {year}, without renewals.</source>
      <translation>Cada tamaño es todo lo que se compra hasta {year}, sin reposiciones.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>Each size is all that is bought over the stages, without renewals.</source>
      <translation>Cada tamaño es todo lo que se compra en las etapas, sin reposiciones.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>Each range holds with all else planned afresh, so two ends need not fit in one plan.</source>
      <translation>Cada rango vale con todo lo demás planificado de nuevo, así que dos extremos pueden no caber en un mismo plan.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>The most can include size that is paid for and never used.</source>
      <translation>El máximo puede incluir capacidad que se paga y nunca se usa.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>Never: no plan within the share builds it.</source>
      <translation>Nunca: ningún plan dentro del margen lo construye.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>A must: every plan within the share builds from about {least} to about {most}.</source>
      <translation>Imprescindible: todo plan dentro del margen construye entre {least} y {most}, aproximadamente.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>A must: every plan within the share builds {size}.</source>
      <translation>Imprescindible: todo plan dentro del margen construye {size}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>A must: every plan within the share builds from {least} to {most}.</source>
      <translation>Imprescindible: todo plan dentro del margen construye entre {least} y {most}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>A must: the plans that were found build from {least} to {most}.</source>
      <translation>Imprescindible: los planes encontrados construyen entre {least} y {most}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>A matter of taste: a plan within the share can do without it, or build {most}.</source>
      <translation>Cuestión de preferencia: un plan dentro del margen puede prescindir de él, o construir {most}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>Not settled: the plans that were found build from {least} to {most}.</source>
      <translation>Sin determinar: los planes encontrados construyen entre {least} y {most}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>Not settled: no plan that was found builds it.</source>
      <translation>Sin determinar: ningún plan encontrado lo construye.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>The least could be as low as {size}.</source>
      <translation>El mínimo podría bajar hasta {size}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>The most could be as high as {size}.</source>
      <translation>El máximo podría llegar a {size}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>Least</source>
      <translation>Mínimo</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>Best plan</source>
      <translation>Mejor plan</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>Most</source>
      <translation>Máximo</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>Proven floor</source>
      <translation>Cota inferior</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>Proven ceiling</source>
      <translation>Cota superior</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>Verdict</source>
      <translation>Conclusión</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>In every plan found</source>
      <translation>En todos los planes encontrados</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>In some plans</source>
      <translation>En algunos planes</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/alternatives.py"/>
      <source>The least and the most that is built</source>
      <translation>Lo mínimo y lo máximo que se construye</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/charts.py"/>
      <source>{up} against {across}</source>
      <translation>{up} frente a {across}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/conclusions.py"/>
      <source>The value of the stochastic solution, in {unit}, is {value}. Planning for the mean costs that much more.</source>
      <translation>El valor de la solución estocástica, en {unit}, es {value}. Planificar para la media cuesta eso de más.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/conclusions.py"/>
      <source>The plan for the mean fails in some scenario, so the value of the stochastic solution has no limit.</source>
      <translation>El plan para la media falla en algún escenario, así que el valor de la solución estocástica no tiene límite.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/conclusions.py"/>
      <source>The value of perfect information, in {unit}, is {value}. Knowing the scenario would save that much.</source>
      <translation>El valor de la información perfecta, en {unit}, es {value}. Conocer el escenario ahorraría esa cantidad.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/conclusions.py"/>
      <source>Both are of the expected cost, with no weight on risk. A yearly limit holds in each foreseen scenario.</source>
      <translation>Ambos son del costo esperado, sin ponderar el riesgo. Un límite anual rige en cada escenario previsto.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/conclusions.py"/>
      <source>{level}: storage is worth {value}, in {unit}.</source>
      <translation>{level}: el valor del almacenamiento es {value}, en {unit}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/conclusions.py"/>
      <source>A negative cost is a profit.</source>
      <translation>Un costo negativo es una ganancia.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/conclusions.py"/>
      <source>A negative profit is a loss.</source>
      <translation>Una ganancia negativa es una pérdida.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/conclusions.py"/>
      <source>The costs include penalties, which steer a plan but which nobody pays. The NPC and LCOE do not.</source>
      <translation>Los costos incluyen penalizaciones, que orientan el plan pero que nadie paga. El CPN y el LCOE no las incluyen.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/conclusions.py"/>
      <source>The case has no horizon, so every NPC is over {years:g} years, the longest life that is built.</source>
      <translation>El caso no tiene horizonte, así que cada CPN abarca {years:g} años, la vida más larga de lo que se construye.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/conclusions.py"/>
      <source>Each point's IRR and payback are against its own base case, with the same changes.</source>
      <translation>La TIR y la recuperación de cada punto se miden frente a su propio caso base, con los mismos cambios.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/conclusions.py"/>
      <source>A plan that serves clearly less demand than the base case is given no IRR or payback.</source>
      <translation>No se da TIR ni recuperación de un plan que atiende claramente menos demanda que el caso base.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/conclusions.py"/>
      <source>The base case serves clearly less demand than some plans. IRR and payback put no value on that, so they understate those plans, and are left out if they show a loss.</source>
      <translation>El caso base atiende claramente menos demanda que algunos planes. La TIR y la recuperación no valoran esa diferencia, así que subestiman esos planes, y se omiten si indican una pérdida.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/conclusions.py"/>
      <source>{axis}: no value changes the cost by more than the gaps.</source>
      <translation>{axis}: ningún valor cambia el costo más que las brechas.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/conclusions.py"/>
      <source>The costs are not of the same years, so they cannot be set against each other. Compare the LCOE, or if demand is level, the equivalent yearly cost.</source>
      <translation>Los costos no son de los mismos años, así que no se pueden comparar entre sí. Compare el LCOE o, si la demanda es constante, el costo anual equivalente.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/conclusions.py"/>
      <source>Investment is not discounted. It and the sizes are of new purchases, without renewals.</source>
      <translation>La inversión no está descontada. Tanto ella como los tamaños son de adquisiciones nuevas, sin reposiciones.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/conclusions.py"/>
      <source>Every stage's purchases are chosen at the outset, and none waits to see the scenario.</source>
      <translation>Las adquisiciones de todas las etapas se eligen al inicio, y ninguna espera a conocer el escenario.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/conclusions.py"/>
      <source>Each stage's cap is that share of its highest yearly emissions without a cap.</source>
      <translation>El límite de cada etapa es esa fracción de sus mayores emisiones anuales sin límite.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/differences.py"/>
      <source>{amount} (within the gaps)</source>
      <translation>{amount} (menor que las brechas)</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/labels.py"/>
      <source>Proven</source>
      <translation>Demostrado</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/labels.py"/>
      <source>No limit</source>
      <translation>Sin límite</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/labels.py"/>
      <source>Failed</source>
      <translation>Falló</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/labels.py"/>
      <source>Waiting</source>
      <translation>En espera</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/labels.py"/>
      <source>Out of date</source>
      <translation>Desactualizado</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/labels.py"/>
      <source>Fails a check</source>
      <translation>No supera una comprobación</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/measures.py"/>
      <source>NPC</source>
      <translation>CPN</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/measures.py"/>
      <source>Equivalent yearly cost</source>
      <translation>Costo anual equivalente</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/measures.py"/>
      <source>Equivalent yearly profit</source>
      <translation>Ganancia anual equivalente</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/measures.py"/>
      <source>Of which penalties</source>
      <translation>Penalizaciones incluidas</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/measures.py"/>
      <source>Penalties</source>
      <translation>Penalizaciones</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/measures.py"/>
      <source>Cost with penalties</source>
      <translation>Costo con penalizaciones</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/measures.py"/>
      <source>Profit after penalties</source>
      <translation>Ganancia tras penalizaciones</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/measures.py"/>
      <source>Cost</source>
      <translation>Costo</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/measures.py"/>
      <source>CVaR</source>
      <translation>CVaR</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/measures.py"/>
      <source>CVaR of profit</source>
      <translation>CVaR de la ganancia</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/measures.py"/>
      <source>Investment, all stages</source>
      <translation>Inversión, todas las etapas</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/measures.py"/>
      <source>Investment</source>
      <translation>Inversión</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/measures.py"/>
      <source>Payback</source>
      <translation>Recuperación</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/measures.py"/>
      <source>No outlay</source>
      <translation>Sin desembolso</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/measures.py"/>
      <source>Not defined</source>
      <translation>No definida</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/measures.py"/>
      <source>Several</source>
      <translation>Varias</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/measures.py"/>
      <source>No return</source>
      <translation>Sin retorno</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/measures.py"/>
      <source>{kind}, all stages</source>
      <translation>{kind}, todas las etapas</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/measures.py"/>
      <source>{name}, mean</source>
      <translation>{name}, media</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/measures.py"/>
      <source>{name} of all years</source>
      <translation>{name} de todos los años</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/measures.py"/>
      <source>{name} in year {year}</source>
      <translation>{name} en el año {year}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/measures.py"/>
      <source>{name} in the last year</source>
      <translation>{name} en el último año</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/measures.py"/>
      <source>Renewable share</source>
      <translation>Fracción renovable</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/measures.py"/>
      <source>Unserved in the worst year</source>
      <translation>No suministrada, peor año</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>base case</source>
      <translation>caso base</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>{share} unserved</source>
      <translation>{share} sin suministrar</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>ties with {rank}</source>
      <translation>empata con {rank}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>Nor is there a plan with only some of these kinds.</source>
      <translation>Tampoco hay plan con solo algunos de estos tipos.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>This is the base case.</source>
      <translation>Este es el caso base.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>The gaps cannot tell it from row {rank}.</source>
      <translation>Las brechas no permiten distinguirla de la fila {rank}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>Allowed too, but not built: {kinds}.</source>
      <translation>También se permitió, pero no se construye: {kinds}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>It leaves {share} of the demand unserved, at no cost in its NPC.</source>
      <translation>Deja sin suministrar el {share} de la demanda, sin costo en su CPN.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>It leaves {share} of the demand of {year} unserved, at no cost in its NPC.</source>
      <translation>Deja sin suministrar el {share} de la demanda de {year}, sin costo en su CPN.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>Only what is pinned</source>
      <translation>Solo lo fijado</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>'{first}' and '{second}' cost the least, and the same to within their gaps.</source>
      <translation>'{first}' y '{second}' son los de menor costo, e iguales dentro de sus brechas.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>'{first}' and '{second}' earn the most, and the same to within their gaps.</source>
      <translation>'{first}' y '{second}' son los de mayor ganancia, e iguales dentro de sus brechas.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>'{first}' costs the least, by {lead} {unit} against '{second}'.</source>
      <translation>'{first}' es el de menor costo, por {lead} {unit} frente a '{second}'.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>'{first}' earns the most, by {lead} {unit} against '{second}'.</source>
      <translation>'{first}' es el de mayor ganancia, por {lead} {unit} frente a '{second}'.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>That counts penalties, which nobody pays.</source>
      <translation>Eso incluye penalizaciones, que nadie paga.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>Not every combination has been solved, so a better one may be missing.</source>
      <translation>No se han resuelto todas las combinaciones, así que puede faltar una mejor.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>No combination has a plan.</source>
      <translation>Ninguna combinación tiene plan.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>Fuel, CO2 and the renewable share are means of all the years. A size is the most that is new and in service at once. Investment is not discounted, and has no renewals.</source>
      <translation>El combustible, el CO2 y la fracción renovable son medias de todos los años. Cada tamaño es el máximo nuevo que está en servicio a la vez. La inversión no está descontada, ni incluye reposiciones.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>A row is named by what it buys. All keep what exists: {names}.</source>
      <translation>Cada fila se nombra por lo que compra. Todas conservan lo existente: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>Every combination also builds what is pinned: {names}.</source>
      <translation>Todas las combinaciones construyen además lo fijado: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>The ranking counts the penalty for unserved energy. Nobody pays it, so the NPC and LCOE leave it out, and look low where demand goes unserved.</source>
      <translation>El orden tiene en cuenta la penalización por energía no suministrada. Nadie la paga, así que el CPN y el LCOE no la incluyen, y parecen bajos donde queda demanda sin suministrar.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>The ranking is by the cost over the horizon, which is not discounted as the NPC is.</source>
      <translation>El orden sigue el costo del horizonte, que, a diferencia del CPN, no está descontado.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>Rows that tie differ by less than the solves' gaps. A smaller gap may tell them apart.</source>
      <translation>Las filas que empatan difieren en menos que las brechas. Una brecha menor puede distinguirlas.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>The base case has no plan that keeps every limit, so there is no IRR or payback.</source>
      <translation>El caso base no tiene ningún plan que respete todos los límites, así que no hay TIR ni recuperación.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>Every IRR and payback is against one base case, which may build only {names}.</source>
      <translation>Toda TIR y recuperación se mide frente a un mismo caso base, que solo puede construir {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>Every IRR and payback is against one base case, in which nothing is built.</source>
      <translation>Toda TIR y recuperación se mide frente a un mismo caso base, en el que no se construye nada.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>The {total} combinations give {count} row, since a kind that is allowed is built only if it pays.</source>
      <translation>Las {total} combinaciones dan {count} fila, porque un tipo permitido solo se construye si conviene.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>The {total} combinations give {count} rows, since a kind that is allowed is built only if it pays.</source>
      <translation>Las {total} combinaciones dan {count} filas, porque un tipo permitido solo se construye si conviene.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/ranking.py"/>
      <source>No combination builds: {kinds}.</source>
      <translation>Ninguna combinación construye: {kinds}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/tables.py"/>
      <source>Gap</source>
      <translation>Brecha</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/tables.py"/>
      <source>Combination</source>
      <translation>Combinación</translation>
    </message>
    <message>
      <location filename="../../solver/studies/findings/tables.py"/>
      <source>{name} in {year}</source>
      <translation>{name} en {year}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/pinning.py"/>
      <source>The plan builds in stages, and the case has none. Set costing to lifetime, or solve again.</source>
      <translation>El plan construye por etapas, y el caso no tiene ninguna. Ponga costing en lifetime, o resuelva de nuevo.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/pinning.py"/>
      <source>The plan builds '{name}' in {year}, and no stage of the case begins then. Add that year to Stages, or solve again.</source>
      <translation>El plan construye '{name}' en {year}, y ninguna etapa del caso empieza entonces. Agregue ese año a Stages, o resuelva de nuevo.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/points.py"/>
      <source>As it is</source>
      <translation>Tal como está</translation>
    </message>
    <message>
      <location filename="../../solver/studies/points.py"/>
      <source>with storage</source>
      <translation>con almacenamiento</translation>
    </message>
    <message>
      <location filename="../../solver/studies/points.py"/>
      <source>without storage</source>
      <translation>sin almacenamiento</translation>
    </message>
    <message>
      <location filename="../../solver/studies/points.py"/>
      <source>Stochastic plan</source>
      <translation>Plan estocástico</translation>
    </message>
    <message>
      <location filename="../../solver/studies/points.py"/>
      <source>Plan for the mean</source>
      <translation>Plan para la media</translation>
    </message>
    <message>
      <location filename="../../solver/studies/points.py"/>
      <source>That plan in all scenarios</source>
      <translation>Ese plan en todos los escenarios</translation>
    </message>
    <message>
      <location filename="../../solver/studies/points.py"/>
      <source>Foreseen: {scenario}</source>
      <translation>Previsto: {scenario}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/points.py"/>
      <source>The study changes nothing. Say what to vary.</source>
      <translation>El estudio no cambia nada. Indique qué variar.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/points.py"/>
      <source>The study has over {limit:,} points. Give fewer values.</source>
      <translation>El estudio tiene más de {limit:,} puntos. Indique menos valores.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/points.py"/>
      <source>At {point}: {problem}</source>
      <translation>En {point}: {problem}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/points.py"/>
      <source>With horizon_years {count:g}, the stages from {year} on are left out.</source>
      <translation>Con horizon_years en {count:g}, se omiten las etapas a partir de {year}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/points.py"/>
      <source>A sweep has one axis, or two different ones. For more, use a tornado or variants.</source>
      <translation>Un barrido tiene un eje, o dos distintos. Para más, use un tornado o variantes.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/points.py"/>
      <source>Change</source>
      <translation>Cambio</translation>
    </message>
    <message>
      <location filename="../../solver/studies/points.py"/>
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <location filename="../../solver/studies/points.py"/>
      <source>Variant</source>
      <translation>Variante</translation>
    </message>
    <message>
      <location filename="../../solver/studies/points.py"/>
      <source>The case has no storage but reservoirs, so there is none to value. Add a store.</source>
      <translation>El caso no tiene más almacenamiento que embalses, así que no hay nada que valorar. Agregue uno.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/points.py"/>
      <source>Level of detail</source>
      <translation>Nivel de detalle</translation>
    </message>
    <message>
      <location filename="../../solver/studies/points.py"/>
      <source>This study needs two scenarios or more. Add them in the Scenarios sheet.</source>
      <translation>Este estudio necesita dos escenarios o más. Agréguelos en la hoja Escenarios (Scenarios).</translation>
    </message>
    <message>
      <location filename="../../solver/studies/points.py"/>
      <source>Nothing emits, so there is nothing to cap. Enter a co2_t_per_mwh, or a fuel's co2_kg_per_unit.</source>
      <translation>Nada emite, así que no hay nada que limitar. Ingrese un co2_t_per_mwh, o el co2_kg_per_unit de un combustible.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/points.py"/>
      <source>'{text}' is no share of the uncapped emissions. Give shares from 0 to 1.</source>
      <translation>'{text}' no es una fracción de las emisiones sin límite. Indique fracciones de 0 a 1.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/points.py"/>
      <source>Share of uncapped CO2</source>
      <translation>Fracción del CO2 sin límite</translation>
    </message>
    <message>
      <location filename="../../solver/studies/points.py"/>
      <source>The case has no scenarios to run the plan in. Add variants, such as Dry: Demands.peak_mw *= 1.1.</source>
      <translation>El caso no tiene escenarios en los que ejecutar el plan. Agregue variantes, como Seco: Demands.peak_mw *= 1.1.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/points.py"/>
      <source>Run in</source>
      <translation>Ejecutado en</translation>
    </message>
    <message>
      <location filename="../../solver/studies/points.py"/>
      <source>The study's plan cannot be read. Clear it, or pin a plan again.</source>
      <translation>No se puede leer el plan del estudio. Bórrelo, o fije un plan de nuevo.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/points.py"/>
      <source>The pinned plan builds '{name}', which the case no longer has. Pin a plan again.</source>
      <translation>El plan fijado construye '{name}', que ya no está en el caso. Fije un plan de nuevo.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/pools.py"/>
      <source>A cluster needs the extra: pip install gridwright[cluster]. Or clear the address.</source>
      <translation>Un clúster necesita el extra: pip install gridwright[cluster]. O borre la dirección.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/pools.py"/>
      <source>No Dask scheduler answers at {address}. Check the address, or clear it.</source>
      <translation>Ningún planificador de Dask responde en {address}. Revise la dirección, o bórrela.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/pools.py"/>
      <source>The scheduler at {address} has no workers. Start one with: dask worker {address}</source>
      <translation>El planificador en {address} no tiene trabajadores. Inicie uno con: dask worker {address}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/pools.py"/>
      <source>The cluster at {address} has lost its scheduler or all its workers. Start them again or clear the address, and run the study again to go on from here.</source>
      <translation>El clúster en {address} perdió su planificador o todos sus trabajadores. Inícielos de nuevo o borre la dirección, y ejecute otra vez el estudio para continuar desde aquí.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/presets.py"/>
      <source>Horizons</source>
      <translation>Horizontes</translation>
    </message>
    <message>
      <location filename="../../solver/studies/presets.py"/>
      <source>All in {year}</source>
      <translation>Todo en {year}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/presets.py"/>
      <source>In stages</source>
      <translation>Por etapas</translation>
    </message>
    <message>
      <location filename="../../solver/studies/presets.py"/>
      <source>The value of building in stages</source>
      <translation>El valor de construir por etapas</translation>
    </message>
    <message>
      <location filename="../../solver/studies/presets.py"/>
      <source>Nothing built</source>
      <translation>Nada construido</translation>
    </message>
    <message>
      <location filename="../../solver/studies/presets.py"/>
      <source>Lines only</source>
      <translation>Solo líneas</translation>
    </message>
    <message>
      <location filename="../../solver/studies/presets.py"/>
      <source>Lines and generation</source>
      <translation>Líneas y generación</translation>
    </message>
    <message>
      <location filename="../../solver/studies/presets.py"/>
      <source>What may be built</source>
      <translation>Qué se puede construir</translation>
    </message>
    <message>
      <location filename="../../solver/studies/presets.py"/>
      <source>Everything</source>
      <translation>Todo</translation>
    </message>
    <message>
      <location filename="../../solver/studies/presets.py"/>
      <source>{name} only</source>
      <translation>Solo {name}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/presets.py"/>
      <source>One technology at a time</source>
      <translation>Una tecnología a la vez</translation>
    </message>
    <message>
      <location filename="../../solver/studies/presets.py"/>
      <source>Storage technologies</source>
      <translation>Tecnologías de almacenamiento</translation>
    </message>
    <message>
      <location filename="../../solver/studies/presets.py"/>
      <source>Each scenario alone</source>
      <translation>Cada escenario por separado</translation>
    </message>
    <message>
      <location filename="../../solver/studies/presets.py"/>
      <source>Each season alone</source>
      <translation>Cada estación por separado</translation>
    </message>
    <message>
      <location filename="../../solver/studies/presets.py"/>
      <source>Time resolutions</source>
      <translation>Resoluciones temporales</translation>
    </message>
    <message>
      <location filename="../../solver/studies/presets.py"/>
      <source>The price of fuel</source>
      <translation>El precio del combustible</translation>
    </message>
    <message>
      <location filename="../../solver/studies/presets.py"/>
      <source>What matters most</source>
      <translation>Qué influye más</translation>
    </message>
    <message>
      <location filename="../../solver/studies/presets.py"/>
      <source>Deterministic against stochastic</source>
      <translation>Determinista frente a estocástico</translation>
    </message>
    <message>
      <location filename="../../solver/studies/reduction.py"/>
      <source>There is no method '{method}'. The methods are {names}.</source>
      <translation>No existe el método '{method}'. Los métodos son {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/reduction.py"/>
      <source>Each step is a mean, which smooths peaks and spells away. Check the plan on the full year.</source>
      <translation>Cada paso es una media, que suaviza picos y rachas. Verifique el plan en el año completo.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/reduction.py"/>
      <source>The days and the restarts must each be 1 or more.</source>
      <translation>Los días y los reinicios deben ser 1 o más.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/reduction.py"/>
      <source>The case has only {count} days, so it keeps them all.</source>
      <translation>El caso solo tiene {count} días, así que los conserva todos.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/reduction.py"/>
      <source>No plan was tried over the full year. Solve, and check the plan on it.</source>
      <translation>No se probó ningún plan en el año completo. Resuelva, y verifique el plan en él.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/reduction.py"/>
      <source>A trial plan from these days does not hold over the full year.</source>
      <translation>Un plan de prueba con estos días no se sostiene en el año completo.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/reduction.py"/>
      <source>A trial plan from these days holds over the full year, with the years in {count} groups. Solve, and check the plan on the full year for its cost.</source>
      <translation>Un plan de prueba con estos días se sostiene en el año completo, con los años en {count} grupos. Resuelva y verifique el plan en el año completo para conocer su costo.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/reduction.py"/>
      <source>A trial plan from these days costs {cost} {unit} over the full year.</source>
      <translation>Un plan de prueba con estos días cuesta {cost} {unit} en el año completo.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/reduction.py"/>
      <source>The silhouette is {silhouette:.3f}. It compares runs under one distance only.</source>
      <translation>La silueta es {silhouette:.3f}. Solo compara ejecuciones con una misma distancia.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/reduction.py"/>
      <source>Days can be added only to real days, with their names. Choose representative days again.</source>
      <translation>Solo se pueden agregar días a días reales, con sus nombres. Elija de nuevo los días representativos.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/replay.py"/>
      <source>It cannot keep max_unserved_share, and was run without it.</source>
      <translation>No puede respetar max_unserved_share, y se ejecutó sin ese límite.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/replay.py"/>
      <source>It cannot keep the CO2 cap or the renewable share, and was run without them.</source>
      <translation>No puede respetar el límite de CO2 o la fracción renovable, y se ejecutó sin ellos.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/replay.py"/>
      <source>Running {years}, of {first} to {last}…</source>
      <translation>Ejecutando {years}, de {first} a {last}…</translation>
    </message>
    <message>
      <location filename="../../solver/studies/replay.py"/>
      <source>In {years}:</source>
      <translation>En {years}:</translation>
    </message>
    <message>
      <location filename="../../solver/studies/replay.py"/>
      <source>The plan could not be run.</source>
      <translation>No se pudo ejecutar el plan.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/replay.py"/>
      <source>That includes demand which is shed so that each outage can be survived.</source>
      <translation>Eso incluye la demanda que se corta para poder soportar cada contingencia.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/replay.py"/>
      <source>Its CVaR is above cvar_limit.</source>
      <translation>Su CVaR supera cvar_limit.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/replay.py"/>
      <source>The substation at '{bus}' grows to {needed}, which the cost includes.</source>
      <translation>La subestación de '{bus}' crece a {needed}, lo que se incluye en el costo.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/replay.py"/>
      <source>Its operation is proven only to a gap of {gap}.</source>
      <translation>Su operación solo está demostrada con una brecha de {gap}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/replay.py"/>
      <source>It fails {failed} a year of demand that must be served.</source>
      <translation>Deja sin cubrir {failed} al año de demanda que debe suministrarse.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/replay.py"/>
      <source>In {years} it fails {failed} a year of demand that must be served.</source>
      <translation>En {years} deja sin cubrir {failed} al año de demanda que debe suministrarse.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/replay.py"/>
      <source>In {years} it fails demand that must be served. The worst is {worst}, with {failed} a year.</source>
      <translation>En {years} deja sin cubrir demanda que debe suministrarse. El peor es {worst}, con {failed} al año.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/replay.py"/>
      <source>This needs the plan of a case on representative periods. Choose them, and solve.</source>
      <translation>Esto necesita el plan de un caso con periodos representativos. Elíjalos, y resuelva.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/replay.py"/>
      <source>That figure includes {penalties} of penalties, in present value.</source>
      <translation>Esa cifra incluye {penalties} de penalizaciones, en valor presente.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/replay.py"/>
      <source>The year's figure includes {penalties} of penalties.</source>
      <translation>La cifra del año incluye {penalties} de penalizaciones.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/replay.py"/>
      <source>Over the full year</source>
      <translation>En el año completo</translation>
    </message>
    <message>
      <location filename="../../solver/studies/replay.py"/>
      <source>Over the full years of {years}</source>
      <translation>En los años completos de {years}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/replay.py"/>
      <source>{over}, the plan does not hold.</source>
      <translation>{over}, el plan no se sostiene.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/replay.py"/>
      <source>{over}, the plan's cost is {found} {unit}, against {promised} on the representative periods{change}.</source>
      <translation>{over}, el costo del plan es de {found} {unit}, frente a {promised} en los periodos representativos{change}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/replay.py"/>
      <source>{over}, the plan's profit is {found} {unit}, against {promised} on the representative periods{change}.</source>
      <translation>{over}, la ganancia del plan es de {found} {unit}, frente a {promised} en los periodos representativos{change}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/replay.py"/>
      <source>It leaves {unserved} a year unserved, against {promised}.</source>
      <translation>Deja {unserved} al año sin suministrar, frente a {promised}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/replay.py"/>
      <source>It serves all the demand in every year.</source>
      <translation>Suministra toda la demanda en todos los años.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/replay.py"/>
      <source>The worst year is {years}. It leaves {unserved} a year unserved then, against {promised}.</source>
      <translation>El peor año es {years}. Entonces deja sin suministrar {unserved} al año, frente a {promised}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/replay.py"/>
      <source>In {years}, over {share} more of the demand goes unserved than was planned.</source>
      <translation>En {years}, lo no suministrado supera lo planificado en más del {share} de la demanda.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/requirements.py"/>
      <source>Without it, what requires it cannot be built either: {names}.</source>
      <translation>Sin él, tampoco se puede construir lo que lo requiere: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/requirements.py"/>
      <source>It requires what the plan does not build, so that must be paid for too: {names}.</source>
      <translation>Requiere algo que el plan no construye, así que también hay que pagarlo: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/running.py"/>
      <source>Each solve of this study needs the one before, so it runs here and not on the cluster.</source>
      <translation>Cada resolución de este estudio necesita la anterior, así que se ejecuta aquí y no en el clúster.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/running.py"/>
      <source>It could not be solved: {failure}</source>
      <translation>No se pudo resolver: {failure}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/running.py"/>
      <source>It needs the plan of '{label}', which has none.</source>
      <translation>Necesita el plan de '{label}', que no tiene ninguno.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/stage_effects.py"/>
      <source>{target} counts only under lifetime costing. Set costing to lifetime.</source>
      <translation>{target} solo cuenta con el costo de ciclo de vida. Ponga costing en lifetime.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/stage_effects.py"/>
      <source>Every stage has a {setting} of its own, so the setting changes nothing. Vary {in_stages} instead.</source>
      <translation>Cada etapa tiene su propio valor de {setting}, así que el ajuste no cambia nada. Varíe {in_stages} en su lugar.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/stage_effects.py"/>
      <source>The setting {setting} does not reach the stages with a value of their own: {years}. To change those too, vary {in_stages}.</source>
      <translation>El ajuste {setting} no llega a las etapas con valor propio: {years}. Para cambiarlas también, varíe {in_stages}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/stage_effects.py"/>
      <source>that field of Stages</source>
      <translation>ese campo de Etapas</translation>
    </message>
    <message>
      <location filename="../../solver/studies/stage_effects.py"/>
      <source>The column capex:{technology} does not reach '{name}' in the stages where capex:{name} is filled in.</source>
      <translation>La columna capex:{technology} no afecta a '{name}' en las etapas en que capex:{name} tiene un valor.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/timing.py"/>
      <source>The case builds everything at once. Set costing to lifetime, and add stages to choose among.</source>
      <translation>El caso lo construye todo de una vez. Ponga costing en lifetime, y agregue etapas entre las que elegir.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/timing.py"/>
      <source>The plan does not build '{name}' at any time. Ask why not instead.</source>
      <translation>El plan no construye '{name}' en ningún momento. Pregunte más bien por qué no.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/timing.py"/>
      <source>The plan does not build '{name}' in {year}. Choose from {names}.</source>
      <translation>El plan no construye '{name}' en {year}. Elija entre {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/timing.py"/>
      <source>{year} is the first stage, so nothing can be bought earlier.</source>
      <translation>{year} es la primera etapa, así que nada se puede adquirir antes.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/timing.py"/>
      <source>Putting off '{name}' ({amount}) from {year}, the last stage, to beyond the horizon</source>
      <translation>Aplazar '{name}' ({amount}) de {year}, la última etapa, a después del horizonte</translation>
    </message>
    <message>
      <location filename="../../solver/studies/timing.py"/>
      <source>Moving '{name}' ({amount}) from {year} to {to_year}</source>
      <translation>Mover '{name}' ({amount}) de {year} a {to_year}</translation>
    </message>
    <message>
      <location filename="../../solver/studies/timing.py"/>
      <source>Suppose that it were allowed.</source>
      <translation>Supongamos que se permitiera.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/timing.py"/>
      <source>'{name}' may not be built in {year}, since its earliest_year is {earliest:g}.</source>
      <translation>'{name}' no se puede construir en {year}, porque su earliest_year es {earliest:g}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/timing.py"/>
      <source>Nothing may be built in {year}, since that stage's build is no.</source>
      <translation>No se puede construir nada en {year}, porque el build de esa etapa es no.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/timing.py"/>
      <source>The column {column} of Stages pins it in {year}.</source>
      <translation>La columna {column} de Stages lo fija en {year}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/timing.py"/>
      <source>More of it would be in service than its {column} allows.</source>
      <translation>Habría en servicio más de lo que permite su {column}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/timing.py"/>
      <source>Only one option, or one circuit of a free size, can be in service at a time.</source>
      <translation>Solo puede haber en servicio una opción, o un circuito de tamaño libre, a la vez.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/timing.py"/>
      <source>In {year}, '{name}' alone would take {capex}, and that stage's budget is {budget}.</source>
      <translation>En {year}, solo '{name}' ya requeriría {capex}, y el presupuesto de esa etapa es de {budget}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/views.py"/>
      <source>There is no scenario '{name}'. {hint}Or give '{mean}'.</source>
      <translation>No existe el escenario '{name}'. {hint}O indique '{mean}'.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/views.py"/>
      <source>There is no period '{name}'. {hint}Name one of Periods.</source>
      <translation>No existe el periodo '{name}'. {hint}Indique uno de Periodos.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/views.py"/>
      <source>There is no resolution '{name}'. Give full, 12 days, or {names}.</source>
      <translation>No existe la resolución '{name}'. Indique full, 12 days, o {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/views.py"/>
      <source>1 No variability</source>
      <translation>1 Sin variabilidad</translation>
    </message>
    <message>
      <location filename="../../solver/studies/views.py"/>
      <source>2 Three blocks</source>
      <translation>2 Tres bloques</translation>
    </message>
    <message>
      <location filename="../../solver/studies/views.py"/>
      <source>3 Every step</source>
      <translation>3 Todos los pasos</translation>
    </message>
    <message>
      <location filename="../../solver/studies/views.py"/>
      <source>4 Commitment and reserves</source>
      <translation>4 Compromiso y reservas</translation>
    </message>
    <message>
      <location filename="../../solver/studies/views.py"/>
      <source>5 Scenarios</source>
      <translation>5 Escenarios</translation>
    </message>
    <message>
      <location filename="../../solver/studies/views.py"/>
      <source>6 Risk</source>
      <translation>6 Riesgo</translation>
    </message>
    <message>
      <location filename="../../solver/studies/why.py"/>
      <source>Doing without '{name}'</source>
      <translation>Prescindir de '{name}'</translation>
    </message>
    <message>
      <location filename="../../solver/studies/why.py"/>
      <source>No stage may build '{name}': each is before its earliest_year, or has build set to no.</source>
      <translation>Ninguna etapa puede construir '{name}': cada una es anterior a su earliest_year, o tiene build en no.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/why.py"/>
      <source>Forcing '{asset}' ({amounts})</source>
      <translation>Forzar '{asset}' ({amounts})</translation>
    </message>
    <message>
      <location filename="../../solver/studies/why.py"/>
      <source>Forcing {size} of '{asset}'</source>
      <translation>Forzar {size} de '{asset}'</translation>
    </message>
    <message>
      <location filename="../../solver/studies/why.py"/>
      <source>Even for free it would save nothing, to within the solves' gaps.</source>
      <translation>Ni siendo gratis ahorraría nada, dentro de las brechas de las resoluciones.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/why.py"/>
      <source>It is on the edge of being chosen at its present capex.</source>
      <translation>Con su inversión actual, está al borde de ser elegido.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/why.py"/>
      <source>It would be chosen if its capex were about {share:.3g} lower, in every year.</source>
      <translation>Se elegiría si su inversión fuera cerca de {share:.3g} menor, en todos los años.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/why.py"/>
      <source>It would be chosen if its capex were about {share:.3g} lower.</source>
      <translation>Se elegiría si su inversión fuera cerca de {share:.3g} menor.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/year_by_year.py"/>
      <source>Every size is pinned, so each group of years was solved on its own.</source>
      <translation>Todos los tamaños están fijados, así que cada grupo de años se resolvió por separado.</translation>
    </message>
    <message>
      <location filename="../../solver/studies/year_by_year.py"/>
      <source>The years were run, but together they failed the audit: {fault}</source>
      <translation>Los años se ejecutaron, pero juntos no pasaron la auditoría: {fault}</translation>
    </message>
    <message>
      <location filename="../../ui/charts/figure.py"/>
      <source>Step</source>
      <translation>Paso</translation>
    </message>
    <message>
      <location filename="../../ui/charts/figure.py"/>
      <source>Copy &amp;Picture</source>
      <translation>Copiar &amp;imagen</translation>
    </message>
    <message>
      <location filename="../../ui/charts/figure.py"/>
      <source>Copy &amp;Numbers</source>
      <translation>Copiar &amp;números</translation>
    </message>
    <message>
      <location filename="../../ui/charts/figure.py"/>
      <source>&amp;Save Picture…</source>
      <translation>&amp;Guardar imagen…</translation>
    </message>
    <message>
      <location filename="../../ui/charts/figure.py"/>
      <source>Export</source>
      <translation>Exportar</translation>
    </message>
    <message>
      <location filename="../../ui/charts/figure.py"/>
      <source>Save the chart</source>
      <translation>Guardar el gráfico</translation>
    </message>
    <message>
      <location filename="../../ui/charts/figure.py"/>
      <source>PNG picture (*.png);;SVG drawing (*.svg)</source>
      <translation>Imagen PNG (*.png);;Dibujo SVG (*.svg)</translation>
    </message>
    <message>
      <location filename="../../ui/charts/heat_map.py"/>
      <source>Time of day (h)</source>
      <translation>Hora del día (h)</translation>
    </message>
    <message>
      <location filename="../../ui/charts/heat_map.py"/>
      <source>Day</source>
      <translation>Día</translation>
    </message>
    <message>
      <location filename="../../ui/cli/diagnostics.py"/>
      <source>The model cannot go to '{path}', the case itself. Give a name such as model.mps.</source>
      <translation>El modelo no se puede escribir en '{path}', que es el propio caso. Indique un nombre como modelo.mps.</translation>
    </message>
    <message>
      <location filename="../../ui/cli/diagnostics.py"/>
      <source>The model and the log cannot both go to '{path}'. Give each its own name.</source>
      <translation>El modelo y el registro no pueden ir ambos a '{path}'. Dé a cada uno su propio nombre.</translation>
    </message>
    <message>
      <location filename="../../ui/cli/self_test.py"/>
      <source>Voltages</source>
      <translation>Tensiones</translation>
    </message>
    <message>
      <location filename="../../ui/common/arithmetic.py"/>
      <source>Enter a number, or a sum such as 1.3*0.3.</source>
      <translation>Ingrese un número, o una operación como 1.3*0.3.</translation>
    </message>
    <message>
      <location filename="../../ui/common/cell_text.py"/>
      <source>year</source>
      <translation>año</translation>
    </message>
    <message>
      <location filename="../../ui/common/cell_text.py"/>
      <source>month</source>
      <translation>mes</translation>
    </message>
    <message>
      <location filename="../../ui/common/cell_text.py"/>
      <source>degrees</source>
      <translation>grados</translation>
    </message>
    <message>
      <location filename="../../ui/common/cell_text.py"/>
      <source>is '{text}', which could be {whole} or {decimal:.3f}</source>
      <translation>es '{text}', que podría ser {whole} o {decimal:.3f}</translation>
    </message>
    <message>
      <location filename="../../ui/common/cell_text.py"/>
      <source>Enter it in {unit}.</source>
      <translation>Ingréselo en {unit}.</translation>
    </message>
    <message>
      <location filename="../../ui/common/cell_text.py"/>
      <source>is {value:g}, which could be {low:g} or {high:g}</source>
      <translation>es {value:g}, que podría ser {low:g} o {high:g}</translation>
    </message>
    <message>
      <location filename="../../ui/common/cell_text.py"/>
      <source>Enter it with its % sign.</source>
      <translation>Escríbalo con su signo %.</translation>
    </message>
    <message>
      <location filename="../../ui/common/file_dialogs.py"/>
      <source>{kinds};;All files (*)</source>
      <translation>{kinds};;Todos los archivos (*)</translation>
    </message>
    <message>
      <location filename="../../ui/common/file_dialogs.py"/>
      <source>Open a case</source>
      <translation>Abrir un caso</translation>
    </message>
    <message>
      <location filename="../../ui/common/file_dialogs.py"/>
      <source>Workbooks and MATPOWER cases ({patterns} *.m)</source>
      <translation>Libros y casos de MATPOWER ({patterns} *.m)</translation>
    </message>
    <message>
      <location filename="../../ui/common/file_dialogs.py"/>
      <source>Import a MATPOWER case</source>
      <translation>Importar un caso de MATPOWER</translation>
    </message>
    <message>
      <location filename="../../ui/common/file_dialogs.py"/>
      <source>MATPOWER cases (*.m)</source>
      <translation>Casos de MATPOWER (*.m)</translation>
    </message>
    <message>
      <location filename="../../ui/common/file_dialogs.py"/>
      <source>Import time series</source>
      <translation>Importar series temporales</translation>
    </message>
    <message>
      <location filename="../../ui/common/file_dialogs.py"/>
      <source>Tables (*.csv *.tsv *.txt {patterns})</source>
      <translation>Tablas (*.csv *.tsv *.txt {patterns})</translation>
    </message>
    <message>
      <location filename="../../ui/common/file_dialogs.py"/>
      <source>Save the case and its results</source>
      <translation>Guardar el caso y sus resultados</translation>
    </message>
    <message>
      <location filename="../../ui/common/file_dialogs.py"/>
      <source>Excel workbook (*{suffix})</source>
      <translation>Libro de Excel (*{suffix})</translation>
    </message>
    <message>
      <location filename="../../ui/common/file_dialogs.py"/>
      <source>Export the model, for another solver</source>
      <translation>Exportar el modelo, para otro solucionador</translation>
    </message>
    <message>
      <location filename="../../ui/common/file_dialogs.py"/>
      <source>MPS files (*.mps)</source>
      <translation>Archivos MPS (*.mps)</translation>
    </message>
    <message>
      <location filename="../../ui/common/file_dialogs.py"/>
      <source>{file} already exists. Replace it?</source>
      <translation>{file} ya existe. ¿Desea reemplazarlo?</translation>
    </message>
    <message>
      <location filename="../../ui/common/file_dialogs.py"/>
      <source>Save the changes and results in {name}?</source>
      <translation>¿Desea guardar los cambios y resultados en {name}?</translation>
    </message>
    <message>
      <location filename="../../ui/common/file_dialogs.py"/>
      <source>Read {name} again, and lose the changes that you made here?</source>
      <translation>¿Desea leer {name} de nuevo, y perder los cambios que hizo aquí?</translation>
    </message>
    <message>
      <location filename="../../ui/common/file_dialogs.py"/>
      <source>Gridwright ended with unsaved work on {name}, last changed {when}. Open it?</source>
      <translation>Gridwright se cerró con trabajo sin guardar en {name}, modificado por última vez el {when}. ¿Desea abrirlo?</translation>
    </message>
    <message>
      <location filename="../../ui/common/file_dialogs.py"/>
      <source>Save a copy, and leave {name} as it is?</source>
      <translation>¿Desea guardar una copia, y dejar {name} como está?</translation>
    </message>
    <message>
      <location filename="../../ui/common/file_dialogs.py"/>
      <source>Save a &amp;Copy…</source>
      <translation>Guardar una &amp;copia…</translation>
    </message>
    <message>
      <location filename="../../ui/common/file_dialogs.py"/>
      <source>&amp;Save Anyway</source>
      <translation>&amp;Guardar de todos modos</translation>
    </message>
    <message>
      <location filename="../../ui/common/widgets.py"/>
      <source>Dismiss</source>
      <translation>Cerrar</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>Rated power</source>
      <translation>Potencia nominal</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>Fold it in at a typical load</source>
      <translation>Incluirlo a una carga típica</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>Commit fractions of units</source>
      <translation>Comprometer fracciones de unidades</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>Commit whole units</source>
      <translation>Comprometer unidades enteras</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>Fuel curve of {name}</source>
      <translation>Curva de consumo de {name}</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>&amp;Rated power of one set</source>
      <translation>&amp;Potencia nominal de un grupo</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>&amp;Fuel</source>
      <translation>Com&amp;bustible</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>&amp;No-load fuel</source>
      <translation>Consumo en &amp;vacío</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>&amp;Typical load</source>
      <translation>Carga &amp;típica</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>&amp;Lowest load</source>
      <translation>Carga &amp;mínima</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>That is an efficiency above 100%. Check that the rated power is in kW, and the fuel in {unit}/h.</source>
      <translation>Eso es una eficiencia mayor que 100%. Revise que la potencia nominal esté en kW, y el consumo en {unit}/h.</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>Load (%)</source>
      <translation>Carga (%)</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>Fuel ({unit}/h)</source>
      <translation>Consumo ({unit}/h)</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>Bought by the</source>
      <translation>Se compra por</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>Price ({currency}/{unit})</source>
      <translation>Precio ({currency}/{unit})</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>CO2 (kg/{unit})</source>
      <translation>CO2 (kg/{unit})</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>&amp;Clear what stood for the fuel until now: {fields}</source>
      <translation>Bo&amp;rrar lo que hasta ahora representaba el combustible: {fields}</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>Fitted line</source>
      <translation>Recta ajustada</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>What the plan counts</source>
      <translation>Lo que cuenta el plan</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>Data sheet</source>
      <translation>Ficha técnica</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>The line is {no_load} at no load, and {slope} more.</source>
      <translation>La recta da {no_load} en vacío, más {slope}.</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>Its largest error is {miss:.1f}, at {load:g} load.</source>
      <translation>Su mayor error es de {miss:.1f}, a {load:g} de carga.</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>The efficiency is {full:.1f} at full load and {half:.1f} at half load, with {heat:.3g}.</source>
      <translation>La eficiencia es de {full:.1f} a plena carga y de {half:.1f} a media carga, con {heat:.3g}.</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>At full load its fuel costs {cost}.</source>
      <translation>A plena carga su combustible cuesta {cost}.</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>The plan counts {folded} at every load, which is right at {load:g}, too little below that and too much above.</source>
      <translation>El plan cuenta {folded} a cualquier carga, lo que es exacto a {load:g}, muy poco por debajo y demasiado por encima.</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>The plan may run a fraction of a set at full load. That is quick to solve, but counts too little fuel where a real set would run part loaded.</source>
      <translation>El plan puede operar una fracción de un grupo a plena carga. Se resuelve rápido, pero cuenta muy poco combustible donde un grupo real operaría a carga parcial.</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>The plan runs whole sets of {size}, and counts the no-load fuel of each. That is exact, but slower.</source>
      <translation>El plan opera grupos enteros de {size}, y cuenta el consumo en vacío de cada uno. Es exacto, pero más lento.</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>The setting unit_commitment becomes '{commitment}', for every generator that has a unit_mw.</source>
      <translation>El ajuste unit_commitment pasa a '{commitment}', para todo generador que tenga unit_mw.</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>Other generators burn '{fuel}' too, and it changes for them.</source>
      <translation>Otros generadores también queman '{fuel}', y cambia para ellos.</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_curve_dialog.py"/>
      <source>Enter a fuel curve</source>
      <translation>Ingresar una curva de consumo</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_points_table.py"/>
      <source>Load</source>
      <translation>Carga</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_points_table.py"/>
      <source>The data sheet's points</source>
      <translation>Los puntos de la ficha técnica</translation>
    </message>
    <message>
      <location filename="../../ui/data/fuel_points_table.py"/>
      <source>Enter the load at which the set burns {fuel}.</source>
      <translation>Ingrese la carga a la que el grupo consume {fuel}.</translation>
    </message>
    <message>
      <location filename="../../ui/data/grid_model.py"/>
      <source>The block has more rows than the table. Nothing was changed.</source>
      <translation>El bloque tiene más filas que la tabla. No se cambió nada.</translation>
    </message>
    <message>
      <location filename="../../ui/data/grid_model.py"/>
      <source>{sheet}, row {row}: {fault} Nothing was changed.</source>
      <translation>{sheet}, fila {row}: {fault} No se cambió nada.</translation>
    </message>
    <message>
      <location filename="../../ui/data/grid_model.py"/>
      <source>Delete rows</source>
      <translation>Eliminar filas</translation>
    </message>
    <message>
      <location filename="../../ui/data/grid_model.py"/>
      <source>Change {column}</source>
      <translation>Cambiar {column}</translation>
    </message>
    <message>
      <location filename="../../ui/data/grid_model.py"/>
      <source>new</source>
      <translation>nuevo</translation>
    </message>
    <message>
      <location filename="../../ui/data/grid_view.py"/>
      <source>Cu&amp;t</source>
      <translation>Cor&amp;tar</translation>
    </message>
    <message>
      <location filename="../../ui/data/grid_view.py"/>
      <source>&amp;Copy</source>
      <translation>&amp;Copiar</translation>
    </message>
    <message>
      <location filename="../../ui/data/grid_view.py"/>
      <source>&amp;Paste</source>
      <translation>&amp;Pegar</translation>
    </message>
    <message>
      <location filename="../../ui/data/grid_view.py"/>
      <source>C&amp;lear Cells</source>
      <translation>&amp;Borrar celdas</translation>
    </message>
    <message>
      <location filename="../../ui/data/grid_view.py"/>
      <source>&amp;Fill Down</source>
      <translation>Rellenar hacia aba&amp;jo</translation>
    </message>
    <message>
      <location filename="../../ui/data/grid_view.py"/>
      <source>&amp;Delete Rows</source>
      <translation>&amp;Eliminar filas</translation>
    </message>
    <message>
      <location filename="../../ui/data/grid_view.py"/>
      <source>&amp;Sort by This Column</source>
      <translation>&amp;Ordenar por esta columna</translation>
    </message>
    <message>
      <location filename="../../ui/data/grid_view.py"/>
      <source>Clear cells</source>
      <translation>Borrar celdas</translation>
    </message>
    <message>
      <location filename="../../ui/data/grid_view.py"/>
      <source>Fill down</source>
      <translation>Rellenar hacia abajo</translation>
    </message>
    <message>
      <location filename="../../ui/data/grid_view.py"/>
      <source>Select the cell to paste into first. Nothing was changed.</source>
      <translation>Seleccione primero la celda donde pegar. No se cambió nada.</translation>
    </message>
    <message>
      <location filename="../../ui/data/grid_view.py"/>
      <source>Paste</source>
      <translation>Pegar</translation>
    </message>
    <message>
      <location filename="../../ui/data/grid_view.py"/>
      <source>The pasted numbers were read in {units}.</source>
      <translation>Los números pegados se leyeron en {units}.</translation>
    </message>
    <message>
      <location filename="../../ui/data/grid_view.py"/>
      <source>The block has more columns than there are from here on. Nothing was changed.</source>
      <translation>El bloque tiene más columnas de las que hay desde aquí. No se cambió nada.</translation>
    </message>
    <message>
      <location filename="../../ui/data/inspector/field.py"/>
      <source>(several)</source>
      <translation>(varios)</translation>
    </message>
    <message>
      <location filename="../../ui/data/inspector/form.py"/>
      <source>Fields that most studies leave alone</source>
      <translation>Campos que la mayoría de los estudios no cambia</translation>
    </message>
    <message>
      <location filename="../../ui/data/inspector/form.py"/>
      <source>Fewer</source>
      <translation>Menos</translation>
    </message>
    <message>
      <location filename="../../ui/data/inspector/form.py"/>
      <source>{count} more</source>
      <translation>{count} más</translation>
    </message>
    <message>
      <location filename="../../ui/data/inspector/groups.py"/>
      <source>General</source>
      <translation>General</translation>
    </message>
    <message>
      <location filename="../../ui/data/inspector/groups.py"/>
      <source>Size</source>
      <translation>Tamaño</translation>
    </message>
    <message>
      <location filename="../../ui/data/inspector/groups.py"/>
      <source>Connection</source>
      <translation>Conexión</translation>
    </message>
    <message>
      <location filename="../../ui/data/inspector/groups.py"/>
      <source>Prices and charges</source>
      <translation>Precios y cargos</translation>
    </message>
    <message>
      <location filename="../../ui/data/inspector/groups.py"/>
      <source>Costs</source>
      <translation>Costos</translation>
    </message>
    <message>
      <location filename="../../ui/data/inspector/groups.py"/>
      <source>Over the years</source>
      <translation>A lo largo de los años</translation>
    </message>
    <message>
      <location filename="../../ui/data/inspector/groups.py"/>
      <source>Operation</source>
      <translation>Operación</translation>
    </message>
    <message>
      <location filename="../../ui/data/inspector/groups.py"/>
      <source>Security</source>
      <translation>Seguridad</translation>
    </message>
    <message>
      <location filename="../../ui/data/inspector/groups.py"/>
      <source>Policy and risk</source>
      <translation>Política y riesgo</translation>
    </message>
    <message>
      <location filename="../../ui/data/inspector/groups.py"/>
      <source>AC planning</source>
      <translation>Planificación en CA</translation>
    </message>
    <message>
      <location filename="../../ui/data/inspector/groups.py"/>
      <source>Factors</source>
      <translation>Factores</translation>
    </message>
    <message>
      <location filename="../../ui/data/inspector/groups.py"/>
      <source>Pinned sizes</source>
      <translation>Tamaños fijados</translation>
    </message>
    <message>
      <location filename="../../ui/data/inspector/panel.py"/>
      <source>Inspector</source>
      <translation>Inspector</translation>
    </message>
    <message>
      <location filename="../../ui/data/inspector/panel.py"/>
      <source>Fuel curve from a data sheet…</source>
      <translation>Curva de consumo de una ficha técnica…</translation>
    </message>
    <message>
      <location filename="../../ui/data/inspector/panel.py"/>
      <source>Tariff by months and hours…</source>
      <translation>Tarifa por meses y horas…</translation>
    </message>
    <message>
      <location filename="../../ui/data/inspector/panel.py"/>
      <source>Show every field</source>
      <translation>Mostrar todos los campos</translation>
    </message>
    <message>
      <location filename="../../ui/data/inspector/panel.py"/>
      <source>Also those that do not apply here, and those of features that are off</source>
      <translation>También los que aquí no se aplican, y los de funciones desactivadas</translation>
    </message>
    <message>
      <location filename="../../ui/data/inspector/panel.py"/>
      <source>{sheet}: {count} selected</source>
      <translation>{sheet}: {count} en la selección</translation>
    </message>
    <message>
      <location filename="../../ui/data/inspector/questions.py"/>
      <source>Choose…</source>
      <translation>Elija…</translation>
    </message>
    <message>
      <location filename="../../ui/data/inspector/questions.py"/>
      <source>This takes effect when you enter {field}.</source>
      <translation>Esto surte efecto cuando ingrese {field}.</translation>
    </message>
    <message>
      <location filename="../../ui/data/inspector/questions.py"/>
      <source>Cleared: {fields}. Ctrl+Z brings that back.</source>
      <translation>Se borró: {fields}. Ctrl+Z lo recupera.</translation>
    </message>
    <message>
      <location filename="../../ui/data/models.py"/>
      <source>The period that the step belongs to, if any.</source>
      <translation>El periodo al que pertenece el paso, si lo hay.</translation>
    </message>
    <message>
      <location filename="../../ui/data/models.py"/>
      <source>The step's name, if it has one.</source>
      <translation>El nombre del paso, si lo tiene.</translation>
    </message>
    <message>
      <location filename="../../ui/data/models.py"/>
      <source>When the step begins, if that is known.</source>
      <translation>Cuándo empieza el paso, si se sabe.</translation>
    </message>
    <message>
      <location filename="../../ui/data/models.py"/>
      <source>Date and time</source>
      <translation>Fecha y hora</translation>
    </message>
    <message>
      <location filename="../../ui/data/models.py"/>
      <source>The step's length. Blank is step_hours.</source>
      <translation>La duración del paso. En blanco, es step_hours.</translation>
    </message>
    <message>
      <location filename="../../ui/data/models.py"/>
      <source>Duration</source>
      <translation>Duración</translation>
    </message>
    <message>
      <location filename="../../ui/data/models.py"/>
      <source>Setting</source>
      <translation>Ajuste</translation>
    </message>
    <message>
      <location filename="../../ui/data/models.py"/>
      <source>A series.</source>
      <translation>Una serie.</translation>
    </message>
    <message>
      <location filename="../../ui/data/new_prices.py"/>
      <source>As a price, '{key}' averages {mean}. If that is 1,000 times too low, scale it in Profiles.</source>
      <translation>Como precio, '{key}' promedia {mean}. Si es 1,000 veces menor de lo debido, escálelo en Perfiles.</translation>
    </message>
    <message>
      <location filename="../../ui/data/page.py"/>
      <source>Sheets</source>
      <translation>Hojas</translation>
    </message>
    <message>
      <location filename="../../ui/data/page.py"/>
      <source>Filter rows (Ctrl+F)</source>
      <translation>Filtrar filas (Ctrl+F)</translation>
    </message>
    <message>
      <location filename="../../ui/data/page.py"/>
      <source>All columns</source>
      <translation>Todas las columnas</translation>
    </message>
    <message>
      <location filename="../../ui/data/page.py"/>
      <source>Also show the columns of features that are off</source>
      <translation>Mostrar también las columnas de funciones desactivadas</translation>
    </message>
    <message>
      <location filename="../../ui/data/page.py"/>
      <source>Delete Rows</source>
      <translation>Eliminar filas</translation>
    </message>
    <message>
      <location filename="../../ui/data/page.py"/>
      <source>&amp;Filter</source>
      <translation>&amp;Filtrar</translation>
    </message>
    <message>
      <location filename="../../ui/data/page.py"/>
      <source>&amp;Next Sheet</source>
      <translation>Hoja &amp;siguiente</translation>
    </message>
    <message>
      <location filename="../../ui/data/page.py"/>
      <source>&amp;Previous Sheet</source>
      <translation>Hoja &amp;anterior</translation>
    </message>
    <message>
      <location filename="../../ui/data/page.py"/>
      <source>Type in the last row to add one, or paste from Excel.</source>
      <translation>Escriba en la última fila para agregar una, o pegue desde Excel.</translation>
    </message>
    <message>
      <location filename="../../ui/data/pasted_headings.py"/>
      <source>This table shows no column '{column}'. Leave it out of the block. Nothing was changed.</source>
      <translation>Esta tabla no muestra la columna '{column}'. Quítela del bloque. No se cambió nada.</translation>
    </message>
    <message>
      <location filename="../../ui/data/pasted_headings.py"/>
      <source>Two headings of the block name the same column. Nothing was changed.</source>
      <translation>Dos encabezados del bloque nombran la misma columna. No se cambió nada.</translation>
    </message>
    <message>
      <location filename="../../ui/data/pasted_headings.py"/>
      <source>has a unit that cannot be converted to {unit}</source>
      <translation>tiene una unidad que no se puede convertir a {unit}</translation>
    </message>
    <message>
      <location filename="../../ui/data/pasted_headings.py"/>
      <source>has no unit. Add it, as in {heading}</source>
      <translation>no tiene unidad. Agréguela, como en {heading}</translation>
    </message>
    <message>
      <location filename="../../ui/data/pasted_headings.py"/>
      <source>The heading '{text}' {fault}. Nothing was changed.</source>
      <translation>El encabezado '{text}' {fault}. No se cambió nada.</translation>
    </message>
    <message>
      <location filename="../../ui/data/stage_tools.py"/>
      <source>Factor on the &amp;Capex of</source>
      <translation>Factor de la &amp;inversión de</translation>
    </message>
    <message>
      <location filename="../../ui/data/stage_tools.py"/>
      <source>Factor on the Price of a &amp;Fuel</source>
      <translation>Factor del precio de un &amp;combustible</translation>
    </message>
    <message>
      <location filename="../../ui/data/stage_tools.py"/>
      <source>Pinned &amp;Size of</source>
      <translation>&amp;Tamaño fijado de</translation>
    </message>
    <message>
      <location filename="../../ui/data/stage_tools.py"/>
      <source>Pinned &amp;Rating of</source>
      <translation>&amp;Potencia fijada de</translation>
    </message>
    <message>
      <location filename="../../ui/data/stage_tools.py"/>
      <source>Add Column</source>
      <translation>Agregar columna</translation>
    </message>
    <message>
      <location filename="../../ui/data/stage_tools.py"/>
      <source>Remove Column</source>
      <translation>Quitar columna</translation>
    </message>
    <message>
      <location filename="../../ui/data/stage_tools.py"/>
      <source>Set Up Stages…</source>
      <translation>Definir etapas…</translation>
    </message>
    <message>
      <location filename="../../ui/data/stage_tools.py"/>
      <source>Put in Order</source>
      <translation>Ordenar</translation>
    </message>
    <message>
      <location filename="../../ui/data/stage_tools.py"/>
      <source>Stages need lifetime costing.</source>
      <translation>Las etapas requieren costing = lifetime.</translation>
    </message>
    <message>
      <location filename="../../ui/data/stage_tools.py"/>
      <source>Put the stages in order</source>
      <translation>Ordenar las etapas</translation>
    </message>
    <message>
      <location filename="../../ui/data/stage_tools.py"/>
      <source>None yet</source>
      <translation>Ninguno aún</translation>
    </message>
    <message>
      <location filename="../../ui/data/stage_tools.py"/>
      <source>Remove a column</source>
      <translation>Quitar una columna</translation>
    </message>
    <message>
      <location filename="../../ui/data/stages_dialog.py"/>
      <source>Set up stages</source>
      <translation>Definir las etapas</translation>
    </message>
    <message>
      <location filename="../../ui/data/stages_dialog.py"/>
      <source>&amp;Build every</source>
      <translation>&amp;Construir cada</translation>
    </message>
    <message>
      <location filename="../../ui/data/stages_dialog.py"/>
      <source>&amp;First year</source>
      <translation>&amp;Primer año</translation>
    </message>
    <message>
      <location filename="../../ui/data/stages_dialog.py"/>
      <source>&amp;Horizon</source>
      <translation>&amp;Horizonte</translation>
    </message>
    <message>
      <location filename="../../ui/data/stages_dialog.py"/>
      <source>Real discount &amp;rate</source>
      <translation>&amp;Tasa de descuento real</translation>
    </message>
    <message>
      <location filename="../../ui/data/stages_dialog.py"/>
      <source>Run the years in &amp;groups of</source>
      <translation>Operar los años en &amp;grupos de</translation>
    </message>
    <message>
      <location filename="../../ui/data/stages_dialog.py"/>
      <source>The plan may build in {years}.</source>
      <translation>El plan puede construir en {years}.</translation>
    </message>
    <message>
      <location filename="../../ui/data/stages_dialog.py"/>
      <source>The last year is {year}.</source>
      <translation>El último año es {year}.</translation>
    </message>
    <message>
      <location filename="../../ui/data/stages_dialog.py"/>
      <source>That makes {count} group of years.</source>
      <translation>Resulta {count} grupo de años.</translation>
    </message>
    <message>
      <location filename="../../ui/data/stages_dialog.py"/>
      <source>That makes {count} groups of years.</source>
      <translation>Resultan {count} grupos de años.</translation>
    </message>
    <message>
      <location filename="../../ui/data/stages_dialog.py"/>
      <source>A group is run at its highest demand, which overstates the running cost where demand grows.</source>
      <translation>Cada grupo se opera con su demanda más alta, lo que sobrestima el costo de operación si la demanda crece.</translation>
    </message>
    <message>
      <location filename="../../ui/data/stages_dialog.py"/>
      <source>Larger groups solve sooner, and are less exact.</source>
      <translation>Los grupos más grandes se resuelven antes, y son menos exactos.</translation>
    </message>
    <message>
      <location filename="../../ui/data/stages_dialog.py"/>
      <source>The case changes to lifetime costing, whose cost is the net present cost.</source>
      <translation>El caso pasa al costo de ciclo de vida, que minimiza el costo presente neto.</translation>
    </message>
    <message>
      <location filename="../../ui/data/stages_dialog.py"/>
      <source>At a rate of 0, money that is paid later counts as much as money paid now.</source>
      <translation>Con una tasa de 0, lo que se paga después cuenta igual que lo que se paga hoy.</translation>
    </message>
    <message>
      <location filename="../../ui/data/stages_dialog.py"/>
      <source>Years</source>
      <translation>Años</translation>
    </message>
    <message>
      <location filename="../../ui/data/stages_dialog.py"/>
      <source>The workbook gets every year's totals, and hourly sheets for the years that are ticked.</source>
      <translation>El libro recibe los totales de todos los años, y hojas horarias de los años marcados.</translation>
    </message>
    <message>
      <location filename="../../ui/document/files.py"/>
      <source>Import a PyPSA CSV folder</source>
      <translation>Importar una carpeta CSV de PyPSA</translation>
    </message>
    <message>
      <location filename="../../ui/document/files.py"/>
      <source>What the export changed or left out</source>
      <translation>Lo que la exportación cambió u omitió</translation>
    </message>
    <message>
      <location filename="../../ui/document/files.py"/>
      <source>Nothing.</source>
      <translation>Nada.</translation>
    </message>
    <message>
      <location filename="../../ui/document/files.py"/>
      <source>Export to an empty folder, for PyPSA</source>
      <translation>Exportar a una carpeta vacía, para PyPSA</translation>
    </message>
    <message>
      <location filename="../../ui/document/files.py"/>
      <source>Saved to {path}</source>
      <translation>Guardado en {path}</translation>
    </message>
    <message>
      <location filename="../../ui/document/files.py"/>
      <source>The case has errors, so it cannot be exported yet. Mend each one under Problems.</source>
      <translation>El caso tiene errores, así que aún no se puede exportar. Corrija cada uno en Problemas.</translation>
    </message>
    <message>
      <location filename="../../ui/document/files.py"/>
      <source>Merge my changes</source>
      <translation>Combinar mis cambios</translation>
    </message>
    <message>
      <location filename="../../ui/document/files.py"/>
      <source>What the import changed or left out</source>
      <translation>Lo que la importación cambió u omitió</translation>
    </message>
    <message>
      <location filename="../../ui/document/files.py"/>
      <source>Opening {file}…</source>
      <translation>Abriendo {file}…</translation>
    </message>
    <message>
      <location filename="../../ui/document/files.py"/>
      <source>{file} seems to be open in Excel or LibreOffice. A save there would undo this one.</source>
      <translation>{file} parece estar abierto en Excel o LibreOffice. Guardar allí desharía lo que se guarde aquí.</translation>
    </message>
    <message>
      <location filename="../../ui/document/files.py"/>
      <source>Saved to {path}, now in format {version:g}, which older releases refuse</source>
      <translation>Guardado en {path}, ahora en el formato {version:g}, que las versiones anteriores rechazan</translation>
    </message>
    <message>
      <location filename="../../ui/document/files.py"/>
      <source>Save the case in a new workbook, without your own sheets and formulas?</source>
      <translation>¿Desea guardar el caso en un libro nuevo, sin sus propias hojas y fórmulas?</translation>
    </message>
    <message>
      <location filename="../../ui/document/files.py"/>
      <source>Save under another name?</source>
      <translation>¿Desea guardar con otro nombre?</translation>
    </message>
    <message>
      <location filename="../../ui/document/files.py"/>
      <source>Saving {file}…</source>
      <translation>Guardando {file}…</translation>
    </message>
    <message>
      <location filename="../../ui/document/outside_changes.py"/>
      <source>Changed here and in the file</source>
      <translation>Modificado aquí y en el archivo</translation>
    </message>
    <message>
      <location filename="../../ui/document/outside_changes.py"/>
      <source>{file} was changed by another program, and you have unsaved changes here.</source>
      <translation>Otro programa modificó {file}, y usted tiene cambios sin guardar aquí.</translation>
    </message>
    <message>
      <location filename="../../ui/document/outside_changes.py"/>
      <source>Both changed {count} of the same values, and a merge keeps yours.</source>
      <translation>Ambos cambiaron {count} de los mismos valores, y al combinar se conservan los suyos.</translation>
    </message>
    <message>
      <location filename="../../ui/document/outside_changes.py"/>
      <source>No value was changed in both.</source>
      <translation>Ningún valor se cambió en ambos.</translation>
    </message>
    <message>
      <location filename="../../ui/document/outside_changes.py"/>
      <source>The first {shown} of {count:,} differences are listed.</source>
      <translation>Se muestran las primeras {shown} de {count:,} diferencias.</translation>
    </message>
    <message>
      <location filename="../../ui/document/outside_changes.py"/>
      <source>Here</source>
      <translation>Aquí</translation>
    </message>
    <message>
      <location filename="../../ui/document/outside_changes.py"/>
      <source>In the file</source>
      <translation>En el archivo</translation>
    </message>
    <message>
      <location filename="../../ui/document/outside_changes.py"/>
      <source>Changed</source>
      <translation>Modificado</translation>
    </message>
    <message>
      <location filename="../../ui/document/outside_changes.py"/>
      <source>&amp;Merge Both</source>
      <translation>&amp;Combinar ambos</translation>
    </message>
    <message>
      <location filename="../../ui/document/outside_changes.py"/>
      <source>&amp;Drop My Changes</source>
      <translation>&amp;Descartar mis cambios</translation>
    </message>
    <message>
      <location filename="../../ui/document/outside_changes.py"/>
      <source>in both</source>
      <translation>en ambos</translation>
    </message>
    <message>
      <location filename="../../ui/document/outside_changes.py"/>
      <source>here</source>
      <translation>aquí</translation>
    </message>
    <message>
      <location filename="../../ui/document/outside_changes.py"/>
      <source>in the file</source>
      <translation>en el archivo</translation>
    </message>
    <message>
      <location filename="../../ui/document/outside_changes.py"/>
      <source>this row</source>
      <translation>esta fila</translation>
    </message>
    <message>
      <location filename="../../ui/document/outside_changes.py"/>
      <source>{count:,} steps, summing to {total}</source>
      <translation>{count:,} pasos, que suman {total}</translation>
    </message>
    <message>
      <location filename="../../ui/document/outside_changes.py"/>
      <source>{count:,} labels</source>
      <translation>{count:,} etiquetas</translation>
    </message>
    <message>
      <location filename="../../ui/document/outside_changes.py"/>
      <source>none</source>
      <translation>ninguno</translation>
    </message>
    <message>
      <location filename="../../ui/document/recovery.py"/>
      <source>a new case</source>
      <translation>un caso nuevo</translation>
    </message>
    <message>
      <location filename="../../ui/document/recovery.py"/>
      <source>Recover unsaved work</source>
      <translation>Recuperar trabajo sin guardar</translation>
    </message>
    <message>
      <location filename="../../ui/document/recovery.py"/>
      <source>No copy for recovery can be kept, so save often. {failure}</source>
      <translation>No se puede mantener una copia de recuperación, así que guarde a menudo. {failure}</translation>
    </message>
    <message>
      <location filename="../../ui/document/shown_year.py"/>
      <source>Each year of {years}</source>
      <translation>Cada año de {years}</translation>
    </message>
    <message>
      <location filename="../../ui/document/shown_year.py"/>
      <source>Year {year}</source>
      <translation>Año {year}</translation>
    </message>
    <message>
      <location filename="../../ui/document/solving.py"/>
      <source>The case has errors, so it cannot be solved yet. Click each one under Problems to go to it.</source>
      <translation>El caso tiene errores, así que aún no se puede resolver. Haga clic en cada uno en Problemas para ir a él.</translation>
    </message>
    <message>
      <location filename="../../ui/document/solving.py"/>
      <source>There is nothing to solve yet. Double-click the diagram to add a bus.</source>
      <translation>Aún no hay nada que resolver. Haga doble clic en el diagrama para agregar un nodo.</translation>
    </message>
    <message>
      <location filename="../../ui/guided/assumption_list.py"/>
      <source>Your own</source>
      <translation>Suyo</translation>
    </message>
    <message>
      <location filename="../../ui/guided/assumptions_dialog.py"/>
      <source>OK</source>
      <translation>Aceptar</translation>
    </message>
    <message>
      <location filename="../../ui/guided/assumptions_dialog.py"/>
      <source>Assumptions</source>
      <translation>Supuestos</translation>
    </message>
    <message>
      <location filename="../../ui/guided/assumptions_dialog.py"/>
      <source>Type over any value. A change to the weather or the load makes its year and chooses the days again.</source>
      <translation>Escriba sobre cualquier valor. Un cambio en el clima o en la carga genera de nuevo su año y elige de nuevo los días.</translation>
    </message>
    <message>
      <location filename="../../ui/guided/assumptions_dialog.py"/>
      <source>Change assumptions</source>
      <translation>Cambiar supuestos</translation>
    </message>
    <message>
      <location filename="../../ui/guided/assumptions_dialog.py"/>
      <source>Assumed</source>
      <translation>Supuesto</translation>
    </message>
    <message>
      <location filename="../../ui/guided/assumptions_dialog.py"/>
      <source>{years}. Change them in Plan &gt; Stages.</source>
      <translation>{years}. Cámbielas en Plan &gt; Etapas.</translation>
    </message>
    <message>
      <location filename="../../ui/guided/assumptions_dialog.py"/>
      <source>{count} period</source>
      <translation>{count} periodo</translation>
    </message>
    <message>
      <location filename="../../ui/guided/assumptions_dialog.py"/>
      <source>{count} periods</source>
      <translation>{count} periodos</translation>
    </message>
    <message>
      <location filename="../../ui/guided/assumptions_dialog.py"/>
      <source>{periods}. Change them in Profiles &gt; Periods.</source>
      <translation>{periods}. Cámbielos en Perfiles &gt; Periodos.</translation>
    </message>
    <message>
      <location filename="../../ui/guided/assumptions_dialog.py"/>
      <source>See the tariff, in the market's inspector.</source>
      <translation>Vea la tarifa, en el inspector del mercado.</translation>
    </message>
    <message>
      <location filename="../../ui/guided/assumptions_dialog.py"/>
      <source>The grid never fails. Add blackouts in Profiles.</source>
      <translation>La red nunca falla. Agregue apagones en Perfiles.</translation>
    </message>
    <message>
      <location filename="../../ui/guided/assumptions_dialog.py"/>
      <source>None</source>
      <translation>No hay</translation>
    </message>
    <message>
      <location filename="../../ui/guided/form.py"/>
      <source>&amp;Questions</source>
      <translation>&amp;Preguntas</translation>
    </message>
    <message>
      <location filename="../../ui/guided/form.py"/>
      <source>&amp;Assumptions ({count})</source>
      <translation>&amp;Supuestos ({count})</translation>
    </message>
    <message>
      <location filename="../../ui/guided/form_dialog.py"/>
      <source>Ctrl+Enter</source>
      <translation>Ctrl+Intro</translation>
    </message>
    <message>
      <location filename="../../ui/guided/kinds.py"/>
      <source>Diesel, PV and batteries, or a line to the grid.</source>
      <translation>Diésel, FV y baterías, o una línea a la red.</translation>
    </message>
    <message>
      <location filename="../../ui/guided/kinds.py"/>
      <source>Cut a bill, or ride through blackouts.</source>
      <translation>Bajar la factura, o resistir los apagones.</translation>
    </message>
    <message>
      <location filename="../../ui/guided/kinds.py"/>
      <source>Several sites, and lines between them.</source>
      <translation>Varios sitios, y líneas entre ellos.</translation>
    </message>
    <message>
      <location filename="../../ui/guided/kinds.py"/>
      <source>New circuits and plants for a growing system.</source>
      <translation>Circuitos y centrales para un sistema que crece.</translation>
    </message>
    <message>
      <location filename="../../ui/guided/kinds.py"/>
      <source>Blank page</source>
      <translation>Página en blanco</translation>
    </message>
    <message>
      <location filename="../../ui/guided/kinds.py"/>
      <source>Draw any system yourself, bus by bus.</source>
      <translation>Dibuje cualquier sistema, nodo por nodo.</translation>
    </message>
    <message>
      <location filename="../../ui/guided/new_dialog.py"/>
      <source>&amp;Make the Case</source>
      <translation>&amp;Crear el caso</translation>
    </message>
    <message>
      <location filename="../../ui/guided/new_dialog.py"/>
      <source>New case</source>
      <translation>Caso nuevo</translation>
    </message>
    <message>
      <location filename="../../ui/guided/new_dialog.py"/>
      <source>Type over any value. Later, Plan &gt; Assumptions lists them again.</source>
      <translation>Escriba sobre cualquier valor. Después los encontrará en Plan &gt; Supuestos.</translation>
    </message>
    <message>
      <location filename="../../ui/guided/new_dialog.py"/>
      <source>Grey figures are assumed until you type your own. Units and sums may be typed.</source>
      <translation>Las cifras en gris se suponen hasta que escriba las suyas. Puede escribir unidades y operaciones.</translation>
    </message>
    <message>
      <location filename="../../ui/guided/notes.py"/>
      <source>The first year, {year}, already has one year's growth.</source>
      <translation>El primer año, {year}, ya lleva un año de crecimiento.</translation>
    </message>
    <message>
      <location filename="../../ui/guided/notes.py"/>
      <source>{amount} in all</source>
      <translation>{amount} en total</translation>
    </message>
    <message>
      <location filename="../../ui/guided/notes.py"/>
      <source>The first year, {year}, already has one year's growth: {amount}.</source>
      <translation>El primer año, {year}, ya lleva un año de crecimiento: {amount}.</translation>
    </message>
    <message>
      <location filename="../../ui/guided/notes.py"/>
      <source>building only gas plants</source>
      <translation>construir solo centrales de gas</translation>
    </message>
    <message>
      <location filename="../../ui/guided/notes.py"/>
      <source>buying only diesel sets</source>
      <translation>comprar solo grupos diésel</translation>
    </message>
    <message>
      <location filename="../../ui/guided/notes.py"/>
      <source>The plan chooses the sizes and the years. Its payback is against {base}.</source>
      <translation>El plan elige los tamaños y los años. Su recuperación se mide frente a {base}.</translation>
    </message>
    <message>
      <location filename="../../ui/guided/questionnaire.py"/>
      <source>Demand today</source>
      <translation>Demanda de hoy</translation>
    </message>
    <message>
      <location filename="../../ui/guided/questionnaire.py"/>
      <source>What exists</source>
      <translation>Lo que existe</translation>
    </message>
    <message>
      <location filename="../../ui/guided/questionnaire.py"/>
      <source>Sets and batteries are assumed to last 10 more years.</source>
      <translation>Se supone que los grupos y las baterías duran 10 años más.</translation>
    </message>
    <message>
      <location filename="../../ui/guided/questionnaire.py"/>
      <source>Sets may run at any load, and hold no reserve. The case's inspector can add both limits.</source>
      <translation>Los grupos operan a cualquier carga, y sin reserva. El inspector del caso permite agregar ambos límites.</translation>
    </message>
    <message>
      <location filename="../../ui/guided/questionnaire.py"/>
      <source>Tariff and blackouts</source>
      <translation>Tarifa y apagones</translation>
    </message>
    <message>
      <location filename="../../ui/guided/questionnaire.py"/>
      <source>What to consider, and its price</source>
      <translation>Qué considerar, y su precio</translation>
    </message>
    <message>
      <location filename="../../ui/guided/questionnaire.py"/>
      <source>Gas plants</source>
      <translation>Centrales de gas</translation>
    </message>
    <message>
      <location filename="../../ui/guided/questionnaire.py"/>
      <source>New lines</source>
      <translation>Líneas nuevas</translation>
    </message>
    <message>
      <location filename="../../ui/guided/questionnaire.py"/>
      <source>Circuits</source>
      <translation>Circuitos</translation>
    </message>
    <message>
      <location filename="../../ui/guided/questionnaire.py"/>
      <source>Hydro can give this share of its rating in every hour. No reservoir shifts its water.</source>
      <translation>La hidráulica puede dar esta parte de su potencia en cada hora. Ningún embalse desplaza su agua.</translation>
    </message>
    <message>
      <location filename="../../ui/guided/questionnaire.py"/>
      <source>A climate's sun and wind are assumed, not measured. Enter the site's own if you have them.</source>
      <translation>El sol y el viento de un clima son supuestos, no medidos. Ingrese los del sitio si los tiene.</translation>
    </message>
    <message>
      <location filename="../../ui/guided/questionnaire.py"/>
      <source>Project</source>
      <translation>Proyecto</translation>
    </message>
    <message>
      <location filename="../../ui/guided/questionnaire.py"/>
      <source>Prices are today's, and stay so. There is no tax or debt.</source>
      <translation>Los precios son de hoy, y no cambian. No hay impuestos ni deuda.</translation>
    </message>
    <message>
      <location filename="../../ui/guided/starter.py"/>
      <source>The case is ready: Solve (F5) finds its best plan. Assumptions lists all that was assumed for it.</source>
      <translation>El caso está listo: Resolver (F5) busca su mejor plan. En Supuestos está todo lo que se supuso.</translation>
    </message>
    <message>
      <location filename="../../ui/guided/tables.py"/>
      <source>How the demand is given</source>
      <translation>Cómo se indica la demanda</translation>
    </message>
    <message>
      <location filename="../../ui/guided/tables.py"/>
      <source>Remove this row</source>
      <translation>Quitar esta fila</translation>
    </message>
    <message>
      <location filename="../../ui/guided/tables.py"/>
      <source>Its running cost</source>
      <translation>Su costo variable</translation>
    </message>
    <message>
      <location filename="../../ui/guided/tables.py"/>
      <source>Areas, and the plants that exist</source>
      <translation>Áreas, y las centrales que existen</translation>
    </message>
    <message>
      <location filename="../../ui/guided/tables.py"/>
      <source>Add an Area</source>
      <translation>Agregar un área</translation>
    </message>
    <message>
      <location filename="../../ui/guided/tables.py"/>
      <source>Sites</source>
      <translation>Sitios</translation>
    </message>
    <message>
      <location filename="../../ui/guided/tables.py"/>
      <source>Add a Site</source>
      <translation>Agregar un sitio</translation>
    </message>
    <message>
      <location filename="../../ui/guided/tables.py"/>
      <source>To</source>
      <translation>Hasta</translation>
    </message>
    <message>
      <location filename="../../ui/guided/tables.py"/>
      <source>Lines, existing or possible</source>
      <translation>Líneas, existentes o posibles</translation>
    </message>
    <message>
      <location filename="../../ui/guided/tables.py"/>
      <source>Add a Line</source>
      <translation>Agregar una línea</translation>
    </message>
    <message>
      <location filename="../../ui/network/after_outage.py"/>
      <source>All Outages</source>
      <translation>Contingencias</translation>
    </message>
    <message>
      <location filename="../../ui/network/after_outage.py"/>
      <source>Back to the Plan</source>
      <translation>Volver al plan</translation>
    </message>
    <message>
      <location filename="../../ui/network/after_outage.py"/>
      <source>Esc leaves this view.</source>
      <translation>Esc sale de esta vista.</translation>
    </message>
    <message>
      <location filename="../../ui/network/after_outage.py"/>
      <source>Cut off</source>
      <translation>Aislado</translation>
    </message>
    <message>
      <location filename="../../ui/network/after_outage.py"/>
      <source>Voltage past its limit</source>
      <translation>Tensión fuera de límite</translation>
    </message>
    <message>
      <location filename="../../ui/network/after_outage.py"/>
      <source>{name}: one circuit out</source>
      <translation>{name}: un circuito fuera</translation>
    </message>
    <message>
      <location filename="../../ui/network/after_outage.py"/>
      <source>{name}: out</source>
      <translation>{name}: fuera</translation>
    </message>
    <message>
      <location filename="../../ui/network/canvas.py"/>
      <source>Double-click to add a bus.
Then add demands, generators and storage at it, from the buttons above.
Drag from one bus to another to add a link.</source>
      <translation>Haga doble clic para agregar un nodo.
Luego agréguele demandas, generadores y almacenamiento con los botones de arriba.
Arrastre de un nodo a otro para agregar un enlace.</translation>
    </message>
    <message>
      <location filename="../../ui/network/canvas.py"/>
      <source>Network diagram</source>
      <translation>Diagrama de la red</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>+{size} in {year}</source>
      <translation>+{size} en {year}</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>{amount} lost</source>
      <translation>{amount} de déficit</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>{hours} h full</source>
      <translation>{hours} h al límite</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>up to {size} new</source>
      <translation>hasta {size} nuevos</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>no rating yet</source>
      <translation>aún sin capacidad</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>Peak {flow}, {loading:.0f}</source>
      <translation>Pico {flow}, {loading:.0f}</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>{size} in {year}</source>
      <translation>{size} en {year}</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>Demand, no peak yet</source>
      <translation>Demanda, aún sin pico</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>Demand, {peak} peak today</source>
      <translation>Demanda, pico actual de {peak}</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>{share:g} may move within its day</source>
      <translation>{share:g} puede desplazarse dentro de su día</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>the prices of '{series}'</source>
      <translation>los precios de '{series}'</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>no price yet</source>
      <translation>un precio por definir</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>up to {power} bought at {price}</source>
      <translation>compra de hasta {power} a {price}</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>a fee of {fee}</source>
      <translation>un recargo de {fee}</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>up to {power} sold at {price}</source>
      <translation>venta de hasta {power} a {price}</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>net metering</source>
      <translation>medición neta</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>demand charges</source>
      <translation>cargos por demanda</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>{charge} a year</source>
      <translation>{charge} al año</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>blackouts as in '{series}'</source>
      <translation>apagones según '{series}'</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>{size} existing</source>
      <translation>{size} existentes</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>{size} retired</source>
      <translation>{size} fuera de servicio</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>only with {name}</source>
      <translation>solo con {name}</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>burns {fuel}</source>
      <translation>quema {fuel}</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>the plan builds {size}</source>
      <translation>el plan construye {size}</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>Lost load: {amount}</source>
      <translation>No suministrada: {amount}</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>Substation: the plan builds {size}</source>
      <translation>Subestación: el plan construye {size}</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>From {from_bus} to {to_bus}{length}</source>
      <translation>De {from_bus} a {to_bus}{length}</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>Flow: {flow}</source>
      <translation>Flujo: {flow}</translation>
    </message>
    <message>
      <location filename="../../ui/network/descriptions.py"/>
      <source>At its limit for {hours} h a year</source>
      <translation>Al límite durante {hours} h al año</translation>
    </message>
    <message>
      <location filename="../../ui/network/editor.py"/>
      <source>Bus {number}</source>
      <translation>Nodo {number}</translation>
    </message>
    <message>
      <location filename="../../ui/network/editor.py"/>
      <source>Add bus</source>
      <translation>Agregar nodo</translation>
    </message>
    <message>
      <location filename="../../ui/network/editor.py"/>
      <source>Move</source>
      <translation>Mover</translation>
    </message>
    <message>
      <location filename="../../ui/network/editor.py"/>
      <source>Lay out</source>
      <translation>Organizar</translation>
    </message>
    <message>
      <location filename="../../ui/network/editor.py"/>
      <source>Connect to another bus</source>
      <translation>Conectar a otro nodo</translation>
    </message>
    <message>
      <location filename="../../ui/network/editor.py"/>
      <source>Add links</source>
      <translation>Agregar enlaces</translation>
    </message>
    <message>
      <location filename="../../ui/network/editor.py"/>
      <source>Add link</source>
      <translation>Agregar enlace</translation>
    </message>
    <message>
      <location filename="../../ui/network/editor.py"/>
      <source>Add {name}</source>
      <translation>Agregar {name}</translation>
    </message>
    <message>
      <location filename="../../ui/network/editor.py"/>
      <source>Select the one link whose figures the next links are to have.</source>
      <translation>Seleccione el enlace cuyos datos deben tener los enlaces siguientes.</translation>
    </message>
    <message>
      <location filename="../../ui/network/editor.py"/>
      <source>Click the bus for {name}, or an empty place for a new bus. Escape cancels.</source>
      <translation>Haga clic en el nodo para {name}, o en un lugar vacío para crear un nodo. Escape cancela.</translation>
    </message>
    <message>
      <location filename="../../ui/network/editor.py"/>
      <source>Click the bus at which the link ends. Escape cancels.</source>
      <translation>Haga clic en el nodo donde termina el enlace. Escape cancela.</translation>
    </message>
    <message>
      <location filename="../../ui/network/editor.py"/>
      <source>Click the bus at which the link starts. Escape cancels.</source>
      <translation>Haga clic en el nodo donde empieza el enlace. Escape cancela.</translation>
    </message>
    <message>
      <location filename="../../ui/network/editor.py"/>
      <source>Select the inverter's AC bus, and its DC bus if that is there already.</source>
      <translation>Seleccione el nodo de CA del inversor, y su nodo de CC si ya existe.</translation>
    </message>
    <message>
      <location filename="../../ui/network/editor.py"/>
      <source>Rename</source>
      <translation>Renombrar</translation>
    </message>
    <message>
      <location filename="../../ui/network/editor.py"/>
      <source>Delete</source>
      <translation>Eliminar</translation>
    </message>
    <message>
      <location filename="../../ui/network/editor.py"/>
      <source>Copy buses or assets in the diagram first. Cells from Excel paste into Data.</source>
      <translation>Copie primero nodos o activos en el diagrama. Las celdas de Excel se pegan en Datos.</translation>
    </message>
    <message>
      <location filename="../../ui/network/editor.py"/>
      <source>Duplicate</source>
      <translation>Duplicar</translation>
    </message>
    <message>
      <location filename="../../ui/network/gestures.py"/>
      <source>Drop on another bus to add a link, or anywhere else to move. Escape cancels.</source>
      <translation>Suelte sobre otro nodo para agregar un enlace, o en otro lugar para mover. Esc cancela.</translation>
    </message>
    <message>
      <location filename="../../ui/network/gestures.py"/>
      <source>Drop on a bus to connect it there. Escape cancels.</source>
      <translation>Suelte sobre un nodo para conectarlo allí. Esc cancela.</translation>
    </message>
    <message>
      <location filename="../../ui/network/guidance.py"/>
      <source>To link two buses, drag one onto the other, or choose a kind under Link.</source>
      <translation>Para enlazar dos nodos, arrastre uno sobre el otro o elija un tipo en Enlace.</translation>
    </message>
    <message>
      <location filename="../../ui/network/guidance.py"/>
      <source>Choose a kind under Demand to add it at the selected bus. A double-click adds another bus.</source>
      <translation>Elija un tipo en Demanda para agregarlo al nodo seleccionado. Un doble clic agrega otro nodo.</translation>
    </message>
    <message>
      <location filename="../../ui/network/guidance.py"/>
      <source>Now add supply: choose a kind under Generator, or a grid connection under Other.</source>
      <translation>Ahora agregue el suministro: elija un tipo en Generador, o una conexión a la red en Otro.</translation>
    </message>
    <message>
      <location filename="../../ui/network/operation.py"/>
      <source>At the demand of year {year:g}</source>
      <translation>Con la demanda del año {year:g}</translation>
    </message>
    <message>
      <location filename="../../ui/network/operation.py"/>
      <source>Scenario '{name}'</source>
      <translation>Escenario '{name}'</translation>
    </message>
    <message>
      <location filename="../../ui/network/operation.py"/>
      <source>All scenarios: worst peaks, expected sums</source>
      <translation>Todos los escenarios: peores picos, sumas esperadas</translation>
    </message>
    <message>
      <location filename="../../ui/network/operation.py"/>
      <source>Before any outage</source>
      <translation>Antes de cualquier contingencia</translation>
    </message>
    <message>
      <location filename="../../ui/network/operation.py"/>
      <source>Mean price</source>
      <translation>Precio medio</translation>
    </message>
    <message>
      <location filename="../../ui/network/operation.py"/>
      <source>Voltage furthest from 1</source>
      <translation>Tensión más alejada de 1</translation>
    </message>
    <message>
      <location filename="../../ui/network/page.py"/>
      <source>&amp;Demand</source>
      <translation>&amp;Demanda</translation>
    </message>
    <message>
      <location filename="../../ui/network/page.py"/>
      <source>&amp;Generator</source>
      <translation>&amp;Generador</translation>
    </message>
    <message>
      <location filename="../../ui/network/page.py"/>
      <source>&amp;Storage</source>
      <translation>&amp;Almacenamiento</translation>
    </message>
    <message>
      <location filename="../../ui/network/page.py"/>
      <source>&amp;Link</source>
      <translation>&amp;Enlace</translation>
    </message>
    <message>
      <location filename="../../ui/network/page.py"/>
      <source>&amp;Add</source>
      <translation>A&amp;gregar</translation>
    </message>
    <message>
      <location filename="../../ui/network/page.py"/>
      <source>La&amp;yout</source>
      <translation>Organi&amp;zar</translation>
    </message>
    <message>
      <location filename="../../ui/network/page.py"/>
      <source>&amp;Bus</source>
      <translation>&amp;Nodo</translation>
    </message>
    <message>
      <location filename="../../ui/network/page.py"/>
      <source>&amp;Other</source>
      <translation>&amp;Otro</translation>
    </message>
    <message>
      <location filename="../../ui/network/page.py"/>
      <source>Like the &amp;Selected Link</source>
      <translation>Como el enlace &amp;seleccionado</translation>
    </message>
    <message>
      <location filename="../../ui/network/page.py"/>
      <source>&amp;Propose Links…</source>
      <translation>&amp;Proponer enlaces…</translation>
    </message>
    <message>
      <location filename="../../ui/network/page.py"/>
      <source>&amp;Automatic</source>
      <translation>&amp;Automático</translation>
    </message>
    <message>
      <location filename="../../ui/network/page.py"/>
      <source>By &amp;Latitude and Longitude</source>
      <translation>Por &amp;latitud y longitud</translation>
    </message>
    <message>
      <location filename="../../ui/network/page.py"/>
      <source>D&amp;uplicate</source>
      <translation>D&amp;uplicar</translation>
    </message>
    <message>
      <location filename="../../ui/network/page.py"/>
      <source>&amp;Delete</source>
      <translation>&amp;Eliminar</translation>
    </message>
    <message>
      <location filename="../../ui/network/page.py"/>
      <source>Re&amp;name</source>
      <translation>Re&amp;nombrar</translation>
    </message>
    <message>
      <location filename="../../ui/network/page.py"/>
      <source>&amp;Link the Selected Buses</source>
      <translation>En&amp;lazar los nodos seleccionados</translation>
    </message>
    <message>
      <location filename="../../ui/network/page.py"/>
      <source>Select &amp;All</source>
      <translation>Seleccionar t&amp;odo</translation>
    </message>
    <message>
      <location filename="../../ui/network/page.py"/>
      <source>Select the Ne&amp;xt Item</source>
      <translation>Seleccionar el &amp;siguiente</translation>
    </message>
    <message>
      <location filename="../../ui/network/page.py"/>
      <source>Select the Pre&amp;vious Item</source>
      <translation>Seleccionar el anter&amp;ior</translation>
    </message>
    <message>
      <location filename="../../ui/network/page.py"/>
      <source>&amp;Find</source>
      <translation>&amp;Buscar</translation>
    </message>
    <message>
      <location filename="../../ui/network/page.py"/>
      <source>Zoom &amp;In</source>
      <translation>A&amp;cercar</translation>
    </message>
    <message>
      <location filename="../../ui/network/page.py"/>
      <source>Zoom &amp;Out</source>
      <translation>Ale&amp;jar</translation>
    </message>
    <message>
      <location filename="../../ui/network/page.py"/>
      <source>&amp;Fit the Network</source>
      <translation>Ajustar a la &amp;red</translation>
    </message>
    <message>
      <location filename="../../ui/network/page.py"/>
      <source>&amp;Legend and Results</source>
      <translation>&amp;Leyenda y resultados</translation>
    </message>
    <message>
      <location filename="../../ui/network/page.py"/>
      <source>Give at least two buses a latitude and a longitude first, in the Buses table.</source>
      <translation>Dé primero latitud y longitud al menos a dos nodos, en la tabla Nodos.</translation>
    </message>
    <message>
      <location filename="../../ui/network/page.py"/>
      <source>{count} found. Enter goes to the next.</source>
      <translation>Coincidencias: {count}. Intro pasa a la siguiente.</translation>
    </message>
    <message>
      <location filename="../../ui/network/page.py"/>
      <source>No name holds that text.</source>
      <translation>Ningún nombre contiene ese texto.</translation>
    </message>
    <message>
      <location filename="../../ui/network/propose.py"/>
      <source>Propose links</source>
      <translation>Proponer enlaces</translation>
    </message>
    <message>
      <location filename="../../ui/network/propose.py"/>
      <source>Latitude and longitude</source>
      <translation>Latitud y longitud</translation>
    </message>
    <message>
      <location filename="../../ui/network/propose.py"/>
      <source>x and y, taken as km</source>
      <translation>x e y, tomadas como km</translation>
    </message>
    <message>
      <location filename="../../ui/network/propose.py"/>
      <source>Between buses &amp;within</source>
      <translation>Entre nodos a &amp;menos de</translation>
    </message>
    <message>
      <location filename="../../ui/network/propose.py"/>
      <source>&amp;Distances from</source>
      <translation>&amp;Distancias según</translation>
    </message>
    <message>
      <location filename="../../ui/network/propose.py"/>
      <source>&amp;Kind of link</source>
      <translation>&amp;Tipo de enlace</translation>
    </message>
    <message>
      <location filename="../../ui/network/propose.py"/>
      <source>This adds {count:,} candidate, {total_km} km in straight lines.</source>
      <translation>Esto agrega {count:,} candidato, {total_km} km en línea recta.</translation>
    </message>
    <message>
      <location filename="../../ui/network/propose.py"/>
      <source>This adds {count:,} candidates, {total_km} km in straight lines.</source>
      <translation>Esto agrega {count:,} candidatos, {total_km} km en línea recta.</translation>
    </message>
    <message>
      <location filename="../../ui/network/propose.py"/>
      <source>At most {limit:,} can be added at once.</source>
      <translation>Se pueden agregar como máximo {limit:,} a la vez.</translation>
    </message>
    <message>
      <location filename="../../ui/network/propose.py"/>
      <source>{missing} of the {count} buses have no such position, and are left out.</source>
      <translation>{missing} de los {count} nodos no tienen esa posición, y se omiten.</translation>
    </message>
    <message>
      <location filename="../../ui/network/propose.py"/>
      <source>Too few buses have such a position. Enter them in the Buses table, or take distances from another.</source>
      <translation>Muy pocos nodos tienen esa posición. Ingrésela en la tabla Nodos, o tome las distancias de otra.</translation>
    </message>
    <message>
      <location filename="../../ui/network/propose.py"/>
      <source>Buses that already have a link between them get no other.</source>
      <translation>Los nodos que ya tienen un enlace entre sí no reciben otro.</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/builds.py"/>
      <source>What the plan builds</source>
      <translation>Lo que construye el plan</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/builds.py"/>
      <source>The plan builds nothing.</source>
      <translation>El plan no construye nada.</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Built in {year}</source>
      <translation>Construido en {year}</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Renewed in {year}</source>
      <translation>Repuesto en {year}</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Retired in {year}</source>
      <translation>Retirado en {year}</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Worn out in {year}</source>
      <translation>Fin de vida en {year}</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Built</source>
      <translation>Construido</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Investment, undiscounted, without renewals</source>
      <translation>Inversión sin descontar, sin reposiciones</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Not built</source>
      <translation>Sin construir</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>In service</source>
      <translation>En servicio</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Nothing</source>
      <translation>Nada</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Peak output</source>
      <translation>Producción pico</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Output</source>
      <translation>Producción</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Capacity factor</source>
      <translation>Factor de planta</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Curtailed</source>
      <translation>Vertido</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Fuel ({fuel})</source>
      <translation>Combustible ({fuel})</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Running hours, all units</source>
      <translation>Horas de operación, todas las unidades</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Power rating</source>
      <translation>Potencia nominal</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Charged</source>
      <translation>Energía cargada</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Discharged</source>
      <translation>Energía descargada</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Full cycles</source>
      <translation>Ciclos completos</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Discharge less charge</source>
      <translation>Descarga menos carga</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Limit</source>
      <translation>Límite</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Peak flow</source>
      <translation>Flujo pico</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Peak loading</source>
      <translation>Carga relativa máxima</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Mean loading</source>
      <translation>Carga relativa media</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>At its limit</source>
      <translation>Al límite</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Loading</source>
      <translation>Carga relativa</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Bought</source>
      <translation>Compras</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Peak purchase</source>
      <translation>Compra pico</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Paid for energy alone</source>
      <translation>Pagado solo por energía</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Sold</source>
      <translation>Ventas</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Earned</source>
      <translation>Ingresos</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Purchases less sales</source>
      <translation>Compras menos ventas</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Lost load</source>
      <translation>Déficit</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Time with lost load</source>
      <translation>Tiempo con déficit</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Largest shortfall</source>
      <translation>Mayor déficit</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Generation</source>
      <translation>Generación</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Long-run price</source>
      <translation>Precio de largo plazo</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Short-run price</source>
      <translation>Precio de corto plazo</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>{price}, mean</source>
      <translation>{price}, media</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Highest price</source>
      <translation>Precio máximo</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>Lowest price</source>
      <translation>Precio mínimo</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/figures.py"/>
      <source>{name}, from highest to lowest</source>
      <translation>{name}, de mayor a menor</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/item_results.py"/>
      <source>The last solve had nothing of this name.</source>
      <translation>La última resolución no tenía nada con este nombre.</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/item_results.py"/>
      <source>Select one item in the diagram to see its results.</source>
      <translation>Seleccione un elemento del diagrama para ver sus resultados.</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/item_results.py"/>
      <source>In one year</source>
      <translation>En un año</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/legend.py"/>
      <source>Bus with lost load</source>
      <translation>Nodo con energía no suministrada</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/legend.py"/>
      <source>Out of service</source>
      <translation>Fuera de servicio</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/legend.py"/>
      <source>Overloaded</source>
      <translation>Sobrecargada</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/legend.py"/>
      <source>Marks</source>
      <translation>Marcas</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/legend.py"/>
      <source>Flow and loading</source>
      <translation>Flujo y carga</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/legend.py"/>
      <source>Hours a year at the limit</source>
      <translation>Horas al año al límite</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/legend.py"/>
      <source>Links</source>
      <translation>Enlaces</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/legend.py"/>
      <source>At buses</source>
      <translation>En los nodos</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/legend.py"/>
      <source>Regions</source>
      <translation>Regiones</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/legend.py"/>
      <source>AC</source>
      <translation>CA</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/legend.py"/>
      <source>DC</source>
      <translation>CC</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/panel.py"/>
      <source>Find (Ctrl+F)</source>
      <translation>Buscar (Ctrl+F)</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/panel.py"/>
      <source>Legend</source>
      <translation>Leyenda</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/panel.py"/>
      <source>Builds</source>
      <translation>Obras</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/panel.py"/>
      <source>Selected</source>
      <translation>Selección</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/panel.py"/>
      <source>'{name}' has been renamed or deleted since the last solve.</source>
      <translation>'{name}' cambió de nombre o se eliminó después de la última resolución.</translation>
    </message>
    <message>
      <location filename="../../ui/network/side/panel.py"/>
      <source>Out of date: the case has changed. Solve again (F5).</source>
      <translation>Desactualizado: el caso cambió. Resuelva de nuevo (F5).</translation>
    </message>
    <message>
      <location filename="../../ui/network/step_bar.py"/>
      <source>Time shown</source>
      <translation>Tiempo mostrado</translation>
    </message>
    <message>
      <location filename="../../ui/network/step_bar.py"/>
      <source>Whole year</source>
      <translation>Todo el año</translation>
    </message>
    <message>
      <location filename="../../ui/network/step_bar.py"/>
      <source>One step</source>
      <translation>Un paso</translation>
    </message>
    <message>
      <location filename="../../ui/network/step_bar.py"/>
      <source>Flows</source>
      <translation>Flujos</translation>
    </message>
    <message>
      <location filename="../../ui/network/step_bar.py"/>
      <source>Prices</source>
      <translation>Precios</translation>
    </message>
    <message>
      <location filename="../../ui/network/step_bar.py"/>
      <source>Drag to see one step of the year.</source>
      <translation>Arrastre para ver un paso del año.</translation>
    </message>
    <message>
      <location filename="../../ui/network/step_bar.py"/>
      <source>All scenarios</source>
      <translation>Todos los escenarios</translation>
    </message>
    <message>
      <location filename="../../ui/network/step_bar.py"/>
      <source>Peaks and totals of the whole year</source>
      <translation>Picos y totales de todo el año</translation>
    </message>
    <message>
      <location filename="../../ui/network/styles.py"/>
      <source>Below 70%</source>
      <translation>Menos de 70%</translation>
    </message>
    <message>
      <location filename="../../ui/network/styles.py"/>
      <source>70% or more</source>
      <translation>70% o más</translation>
    </message>
    <message>
      <location filename="../../ui/network/styles.py"/>
      <source>Full</source>
      <translation>Al límite</translation>
    </message>
    <message>
      <location filename="../../ui/network/styles.py"/>
      <source>Under 100 h</source>
      <translation>Menos de 100 h</translation>
    </message>
    <message>
      <location filename="../../ui/network/styles.py"/>
      <source>100 to 1,000 h</source>
      <translation>De 100 a 1,000 h</translation>
    </message>
    <message>
      <location filename="../../ui/network/styles.py"/>
      <source>1,000 h or more</source>
      <translation>1,000 h o más</translation>
    </message>
    <message>
      <location filename="../../ui/network/styles.py"/>
      <source>Retired</source>
      <translation>Retirado</translation>
    </message>
    <message>
      <location filename="../../ui/network/styles.py"/>
      <source>Built later</source>
      <translation>Se construye después</translation>
    </message>
    <message>
      <location filename="../../ui/network/styles.py"/>
      <source>Built by the plan</source>
      <translation>Construido por el plan</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>As the file says</source>
      <translation>Según el archivo</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>As they are</source>
      <translation>Tal como están</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>Divided by their peak</source>
      <translation>Divididos por su pico</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>Prices for each kWh</source>
      <translation>Precios por kWh</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>Leave blank</source>
      <translation>Dejar en blanco</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>A straight line</source>
      <translation>Una recta</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>The nearest day's values</source>
      <translation>Los valores del día más cercano</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>Zero</source>
      <translation>Cero</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>As in the file</source>
      <translation>Como en el archivo</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>15 minutes</source>
      <translation>15 minutos</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>30 minutes</source>
      <translation>30 minutos</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>1 hour</source>
      <translation>1 hora</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>3 hours</source>
      <translation>3 horas</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>1 day</source>
      <translation>1 día</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>'{key}' is a price, and these values are read for each MWh. If they are for each kWh, say so under Values.</source>
      <translation>'{key}' es un precio, y estos valores se leen por MWh. Si son por kWh, indíquelo en Valores.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>Import {file}</source>
      <translation>Importar {file}</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>Columns</source>
      <translation>Columnas</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>Column to take</source>
      <translation>Columna a tomar</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>Name in the case</source>
      <translation>Nombre en el caso</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>&amp;Values</source>
      <translation>&amp;Valores</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>&amp;Gaps</source>
      <translation>&amp;Huecos</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>&amp;Year</source>
      <translation>&amp;Año</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>All, or the case's own</source>
      <translation>Todos, o el del caso</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>&amp;Step, if the case has none</source>
      <translation>&amp;Paso, si el caso no tiene</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>The file's time &amp;zone</source>
      <translation>&amp;Zona horaria del archivo</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>The &amp;case's time zone</source>
      <translation>Zona horaria del &amp;caso</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>From the file</source>
      <translation>Del archivo</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>A stamp &amp;marks</source>
      <translation>La &amp;marca indica</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>Its step's start</source>
      <translation>El inicio de su paso</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>Its step's end</source>
      <translation>El final de su paso</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>&amp;Dates</source>
      <translation>&amp;Fechas</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>Day first</source>
      <translation>Primero el día</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>Month first</source>
      <translation>Primero el mes</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>Decimal mar&amp;k</source>
      <translation>Separador &amp;decimal</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>Point</source>
      <translation>Punto</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>Comma</source>
      <translation>Coma</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>&amp;Encoding</source>
      <translation>C&amp;odificación</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>S&amp;heet</source>
      <translation>Ho&amp;ja</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>The longest</source>
      <translation>La más larga</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>Price ({unit})</source>
      <translation>Precio ({unit})</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>Tick the columns to take.</source>
      <translation>Marque las columnas que desea tomar.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>This replaces the series '{key}'.</source>
      <translation>Esto reemplaza la serie '{key}'.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>{count:,} rows with no dates</source>
      <translation>{count:,} filas sin fechas</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>{count:,} steps of {step_min} minutes, from {start}{zone}</source>
      <translation>{count:,} pasos de {step_min} minutos, desde {start}{zone}</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/import_dialog.py"/>
      <source>'{key}' is divided by its peak of {peak:.6g}. If that is a power, enter it with its unit as the size of what uses it.</source>
      <translation>'{key}' se divide por su pico de {peak:.6g}. Si es una potencia, ingrésela con su unidad como el tamaño de lo que lo usa.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/numbers_table.py"/>
      <source>The {field} has a blank in row {row}. Fill it in.</source>
      <translation>{field} tiene un blanco en la fila {row}. Complételo.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>Factor</source>
      <translation>Factor</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>&amp;Chart</source>
      <translation>Gráf&amp;ico</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>Va&amp;lues</source>
      <translation>Va&amp;lores</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>From a Fi&amp;le…</source>
      <translation>De un &amp;archivo…</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>From the &amp;Clipboard</source>
      <translation>Del &amp;portapapeles</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>&amp;Flat</source>
      <translation>&amp;Constante</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>A year from a few numbers</source>
      <translation>Un año a partir de pocas cifras</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>&amp;Solar…</source>
      <translation>&amp;Solar…</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>&amp;Wind…</source>
      <translation>&amp;Eólico…</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>&amp;Demand…</source>
      <translation>&amp;Demanda…</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>&amp;Price Scenarios from a History…</source>
      <translation>Escenarios de precios de un &amp;historial…</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>A grid connection</source>
      <translation>Una conexión a la red</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>&amp;Tariff…</source>
      <translation>&amp;Tarifa…</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>&amp;Blackouts…</source>
      <translation>Apa&amp;gones…</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>Made up, not measured</source>
      <translation>Ficticios, no medidos</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>&amp;Rename…</source>
      <translation>Re&amp;nombrar…</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>&amp;Scale…</source>
      <translation>E&amp;scalar…</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>&amp;Normalise to 1</source>
      <translation>N&amp;ormalizar a 1</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>&amp;Paste Column</source>
      <translation>&amp;Pegar columna</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>&amp;Make Again…</source>
      <translation>&amp;Crear de nuevo…</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>Choose &amp;Representative Periods…</source>
      <translation>Elegir periodos &amp;representativos…</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>Back to the &amp;Full Year</source>
      <translation>Volver al año co&amp;mpleto</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>Back to the full year</source>
      <translation>Volver al año completo</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>Rename profile</source>
      <translation>Renombrar perfil</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>Delete profile</source>
      <translation>Eliminar perfil</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>Scale profile</source>
      <translation>Escalar perfil</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>Normalise profile</source>
      <translation>Normalizar perfil</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>Profile '{key}' was divided by its peak of {peak}. If it was a power, enter that with its unit as the peak or size of what uses it.</source>
      <translation>El perfil '{key}' se dividió por su pico de {peak}. Si era una potencia, ingrésela con su unidad como el pico o el tamaño de lo que lo usa.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>Set profile {key}</source>
      <translation>Definir perfil {key}</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>Rename the profile</source>
      <translation>Renombrar el perfil</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>New name:</source>
      <translation>Nombre nuevo:</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>Scale the profile</source>
      <translation>Escalar el perfil</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/page.py"/>
      <source>Multiply every value by:</source>
      <translation>Multiplicar cada valor por:</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/paint_grid.py"/>
      <source>Select with Shift and the arrows, and paint with Space.</source>
      <translation>Seleccione con Mayús y las flechas, y pinte con Espacio.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/paint_grid.py"/>
      <source>Copy a block of period numbers that fits from the cursor. Nothing was changed.</source>
      <translation>Copie un bloque de números de periodo que quepa desde el cursor. No se cambió nada.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/pasted_series.py"/>
      <source>Copy one column of numbers in Excel first. To paste several, use the table of values.</source>
      <translation>Copie primero una columna de números en Excel. Para pegar varias, use la tabla de valores.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/pasted_series.py"/>
      <source>Row {row} of the column: {fault} Nothing was changed.</source>
      <translation>Fila {row} de la columna: {fault} No se cambió nada.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/periods_editor.py"/>
      <source>&amp;Add Period</source>
      <translation>Agregar &amp;periodo</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/periods_editor.py"/>
      <source>&amp;Remove</source>
      <translation>&amp;Quitar</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/periods_editor.py"/>
      <source>&amp;Same as Weekdays</source>
      <translation>Igual que &amp;laborables</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/periods_editor.py"/>
      <source>Period '{name}': {fault}</source>
      <translation>Periodo '{name}': {fault}</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/periods_editor.py"/>
      <source>Period '{name}' has no price. Enter one.</source>
      <translation>El periodo '{name}' no tiene precio. Ingrese uno.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/periods_editor.py"/>
      <source>Add a period, and drag over its hours.</source>
      <translation>Agregue un periodo, y arrastre sobre sus horas.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/periods_editor.py"/>
      <source>Drag to paint with period {number}. Column 8 is from 8:00 to 9:00.</source>
      <translation>Arrastre para pintar con el periodo {number}. La columna 8 va de las 8:00 a las 9:00.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/periods_editor.py"/>
      <source>Drag from a painted cell to clear.</source>
      <translation>Arrastre desde una celda pintada para borrar.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/periods_editor.py"/>
      <source>Period {number}</source>
      <translation>Periodo {number}</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/periods_editor.py"/>
      <source>Demand period {number}</source>
      <translation>Periodo de demanda {number}</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/preview_dialog.py"/>
      <source>Notes</source>
      <translation>Notas</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/preview_dialog.py"/>
      <source>Working…</source>
      <translation>Calculando…</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/preview_dialog.py"/>
      <source>Hours a year at or above (h)</source>
      <translation>Horas al año (h)</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/preview_dialog.py"/>
      <source>Time (h)</source>
      <translation>Tiempo (h)</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/price_dialog.py"/>
      <source>Each day of the year is drawn 1,000 times from the history's days of the same kind and season. P25, P50 and P75 are percentiles of those draws, hour by hour.</source>
      <translation>Cada día del año se sortea 1000 veces entre los días del historial del mismo tipo y estación. P25, P50 y P75 son percentiles de esos sorteos, hora por hora.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/price_dialog.py"/>
      <source>Make price scenarios</source>
      <translation>Crear escenarios de precios</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/price_dialog.py"/>
      <source>&amp;Column</source>
      <translation>&amp;Columna</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/price_dialog.py"/>
      <source>The file's &amp;unit</source>
      <translation>&amp;Unidad del archivo</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/price_dialog.py"/>
      <source>&amp;Name in the case</source>
      <translation>&amp;Nombre en el caso</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/price_dialog.py"/>
      <source>{file} has no dates. Choose a history with a time stamp in each row.</source>
      <translation>{file} no tiene fechas. Elija un historial con una marca de tiempo en cada fila.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/recipe_dialog.py"/>
      <source>Array</source>
      <translation>Paneles</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/recipe_dialog.py"/>
      <source>Measured</source>
      <translation>Medido</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/recipe_dialog.py"/>
      <source>Months</source>
      <translation>Meses</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/recipe_dialog.py"/>
      <source>At random</source>
      <translation>Al azar</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/recipe_dialog.py"/>
      <source>Hours</source>
      <translation>Horas</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/recipe_dialog.py"/>
      <source>Timetable</source>
      <translation>Horario</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/recipe_dialog.py"/>
      <source>No market has these blackouts until you choose this series as its availability_profile.</source>
      <translation>Ningún mercado tiene estos apagones hasta que elija esta serie como su availability_profile.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/recipe_dialog.py"/>
      <source>blackouts</source>
      <translation>apagones</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/recipe_dialog.py"/>
      <source>Make a year of {kind}</source>
      <translation>Crear un año de {kind}</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/recipe_dialog.py"/>
      <source>Use it for {names}</source>
      <translation>Usarlo para {names}</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/recipe_dialog.py"/>
      <source>They have a typical shape, or no profile</source>
      <translation>Tienen una forma típica, o no tienen perfil</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/recipe_dialog.py"/>
      <source>Drag over the hours in which the grid is off.</source>
      <translation>Arrastre sobre las horas en que no hay red.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/recipe_dialog.py"/>
      <source>Take Them from a Weather &amp;File…</source>
      <translation>Tomarlas de un &amp;archivo meteorológico…</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/recipe_dialog.py"/>
      <source>Paste from Excel, or type.</source>
      <translation>Pegue desde Excel, o escriba.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/recipe_dialog.py"/>
      <source>A value in Jan alone holds all year.</source>
      <translation>Un valor solo en enero rige todo el año.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/recipe_dialog.py"/>
      <source>Per unit</source>
      <translation>Por unidad</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/reduce_dialog.py"/>
      <source>Days chosen by trial plans (recommended)</source>
      <translation>Días elegidos con planes de prueba (recomendado)</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/reduce_dialog.py"/>
      <source>Days by k-means, Euclidean</source>
      <translation>Días por k-medias, euclidiana</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/reduce_dialog.py"/>
      <source>Days by k-means, DTW</source>
      <translation>Días por k-medias, DTW</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/reduce_dialog.py"/>
      <source>Days by k-means, soft-DTW</source>
      <translation>Días por k-medias, soft-DTW</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/reduce_dialog.py"/>
      <source>The blue curve is the full year's, and the other that of the periods. The full year stays in the workbook.</source>
      <translation>La curva azul es la del año completo, y la otra, la de los periodos. El año completo queda en el libro.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/reduce_dialog.py"/>
      <source>Choose representative periods</source>
      <translation>Elegir periodos representativos</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/reduce_dialog.py"/>
      <source>&amp;Method</source>
      <translation>&amp;Método</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/reduce_dialog.py"/>
      <source>Errors</source>
      <translation>Errores</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/reduce_dialog.py"/>
      <source>&amp;Days</source>
      <translation>&amp;Días</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/reduce_dialog.py"/>
      <source>Error of each series</source>
      <translation>Error de cada serie</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/reduce_dialog.py"/>
      <source>Series</source>
      <translation>Serie</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/reduce_dialog.py"/>
      <source>Peak</source>
      <translation>Pico</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/reduce_dialog.py"/>
      <source>Duration curve</source>
      <translation>Curva de duración</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/reduce_dialog.py"/>
      <source>The case gets {count:,} steps.</source>
      <translation>El caso queda con {count:,} pasos.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/series_chart.py"/>
      <source>Value (per unit, or {unit})</source>
      <translation>Valor (por unidad, o {unit})</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/series_chart.py"/>
      <source>Value (per unit)</source>
      <translation>Valor (por unidad)</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/series_facts.py"/>
      <source>The case has no profile, so every step is alike. Add one from a file, or paste a column from Excel.</source>
      <translation>El caso no tiene perfiles, así que todos los pasos son iguales. Agregue uno de un archivo, o pegue una columna de Excel.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/series_facts.py"/>
      <source>, from {lowest} to {highest}, averaging {mean}</source>
      <translation>, de {lowest} a {highest}, con media {mean}</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/series_facts.py"/>
      <source>Used by {names}{more}.</source>
      <translation>En uso por {names}{more}.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/series_facts.py"/>
      <source>Nothing uses it.</source>
      <translation>Nada lo usa.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/series_facts.py"/>
      <source>As a price, it would be read in {currency}/MWh.</source>
      <translation>Como precio, se leería en {currency}/MWh.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/series_facts.py"/>
      <source>Demand charges and monthly bills go by it.</source>
      <translation>Los cargos por demanda y las facturas mensuales se rigen por ella.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/series_facts.py"/>
      <source>{count:,} steps</source>
      <translation>{count:,} pasos</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/tariff_dialog.py"/>
      <source>Buy
{unit}</source>
      <translation>Compra
{unit}</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/tariff_dialog.py"/>
      <source>Sell
{unit}</source>
      <translation>Venta
{unit}</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/tariff_dialog.py"/>
      <source>Each month
{unit}</source>
      <translation>Cada mes
{unit}</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/tariff_dialog.py"/>
      <source>Paid on the month's highest purchase.</source>
      <translation>Se paga por la mayor compra del mes.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/tariff_dialog.py"/>
      <source>&amp;Import from URDB…</source>
      <translation>&amp;Importar de URDB…</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/tariff_dialog.py"/>
      <source>A rate of OpenEI's Utility Rate Database, as a JSON file</source>
      <translation>Una tarifa de la Utility Rate Database de OpenEI, como archivo JSON</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/tariff_dialog.py"/>
      <source>&amp;Energy</source>
      <translation>&amp;Energía</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/tariff_dialog.py"/>
      <source>&amp;Demand by time of use</source>
      <translation>&amp;Demanda por horario</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/tariff_dialog.py"/>
      <source>&amp;Flat demand and fixed charge</source>
      <translation>Demanda máxima y cargo &amp;fijo</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/tariff_dialog.py"/>
      <source>The flat demand charge is paid on each month's highest purchase, at any hour.</source>
      <translation>El cargo por demanda máxima se paga por la mayor compra de cada mes, a cualquier hora.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/tariff_dialog.py"/>
      <source>Fi&amp;xed charge</source>
      <translation>Cargo fi&amp;jo</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/tariff_dialog.py"/>
      <source>Imported from {title}.</source>
      <translation>Importada de {title}.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/tariff_dialog.py"/>
      <source>Import a tariff</source>
      <translation>Importar una tarifa</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/tariff_dialog.py"/>
      <source>Rate:</source>
      <translation>Tarifa:</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/tariff_dialog.py"/>
      <source>No hour is painted with these periods: {names}.</source>
      <translation>No hay ninguna hora pintada con estos periodos: {names}.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/tariff_dialog.py"/>
      <source>Sales earn nothing in a period whose selling price is blank.</source>
      <translation>Las ventas no reciben nada en un periodo cuyo precio de venta está en blanco.</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/tariff_dialog.py"/>
      <source>Set the tariff</source>
      <translation>Definir la tarifa</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/timetable.py"/>
      <source>Mon</source>
      <translation>Lun</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/timetable.py"/>
      <source>Tue</source>
      <translation>Mar</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/timetable.py"/>
      <source>Wed</source>
      <translation>Mié</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/timetable.py"/>
      <source>Thu</source>
      <translation>Jue</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/timetable.py"/>
      <source>Fri</source>
      <translation>Vie</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/timetable.py"/>
      <source>Sat</source>
      <translation>Sáb</translation>
    </message>
    <message>
      <location filename="../../ui/profiles/timetable.py"/>
      <source>Sun</source>
      <translation>Dom</translation>
    </message>
    <message>
      <location filename="../../ui/report/action.py"/>
      <source>Studies that are out of date are left out of the report. Run them again first.</source>
      <translation>Los estudios desactualizados se omiten del informe. Ejecútelos de nuevo primero.</translation>
    </message>
    <message>
      <location filename="../../ui/report/action.py"/>
      <source>Change the report's notes</source>
      <translation>Cambiar las notas del informe</translation>
    </message>
    <message>
      <location filename="../../ui/report/action.py"/>
      <source>Save the report</source>
      <translation>Guardar el informe</translation>
    </message>
    <message>
      <location filename="../../ui/report/choices.py"/>
      <source>What to build</source>
      <translation>Qué construir</translation>
    </message>
    <message>
      <location filename="../../ui/report/choices.py"/>
      <source>The network</source>
      <translation>La red</translation>
    </message>
    <message>
      <location filename="../../ui/report/choices.py"/>
      <source>Capacity and energy by year</source>
      <translation>Capacidad y energía por año</translation>
    </message>
    <message>
      <location filename="../../ui/report/choices.py"/>
      <source>Costs and finance</source>
      <translation>Costos y finanzas</translation>
    </message>
    <message>
      <location filename="../../ui/report/choices.py"/>
      <source>Monthly bills</source>
      <translation>Facturas mensuales</translation>
    </message>
    <message>
      <location filename="../../ui/report/choices.py"/>
      <source>Single outages (N-1)</source>
      <translation>Contingencias simples (N-1)</translation>
    </message>
    <message>
      <location filename="../../ui/report/choices.py"/>
      <source>Options and studies</source>
      <translation>Opciones y estudios</translation>
    </message>
    <message>
      <location filename="../../ui/report/choices.py"/>
      <source>How the plan was checked</source>
      <translation>Cómo se verificó el plan</translation>
    </message>
    <message>
      <location filename="../../ui/report/choices.py"/>
      <source>The report has no section '{name}'. Choose from {names}.</source>
      <translation>El informe no tiene la sección '{name}'. Elija entre {names}.</translation>
    </message>
    <message>
      <location filename="../../ui/report/choices.py"/>
      <source>The logo '{path}' was not found. Choose another file, or none.</source>
      <translation>No se encontró el logotipo '{path}'. Elija otro archivo, o ninguno.</translation>
    </message>
    <message>
      <location filename="../../ui/report/choices.py"/>
      <source>The logo '{path}' cannot be read as a picture. Choose a PNG, JPEG or SVG.</source>
      <translation>El logotipo '{path}' no se puede leer como imagen. Elija un PNG, un JPEG o un SVG.</translation>
    </message>
    <message>
      <location filename="../../ui/report/client_wording.py"/>
      <source>A plan that did not keep every balance and limit was dropped.</source>
      <translation>Se descartó un plan que no cumplía todos los balances y límites.</translation>
    </message>
    <message>
      <location filename="../../ui/report/client_wording.py"/>
      <source>its plan did not keep every balance and limit</source>
      <translation>su plan no cumplía todos los balances y límites</translation>
    </message>
    <message>
      <location filename="../../ui/report/client_wording.py"/>
      <source>A part of the calculation failed, which may have left something out.</source>
      <translation>Falló una parte del cálculo, por lo que puede faltar algo.</translation>
    </message>
    <message>
      <location filename="../../ui/report/client_wording.py"/>
      <source>The unused life of what was bought is credited in the last year, as salvage.</source>
      <translation>La vida útil no consumida de lo comprado se abona en el último año, como valor residual.</translation>
    </message>
    <message>
      <location filename="../../ui/report/client_wording.py"/>
      <source>This plan is out of date</source>
      <translation>Este plan está desactualizado</translation>
    </message>
    <message>
      <location filename="../../ui/report/client_wording.py"/>
      <source>The base case cannot keep every limit, so there is no NPV, IRR or payback.</source>
      <translation>El caso base no puede cumplir todos los límites, por lo que no hay VAN, TIR ni recuperación.</translation>
    </message>
    <message>
      <location filename="../../ui/report/client_wording.py"/>
      <source>The plan builds only what would be built anyway, so it is its own base case.</source>
      <translation>El plan solo construye lo que se construiría de todos modos, por lo que es su propio caso base.</translation>
    </message>
    <message>
      <location filename="../../ui/report/client_wording.py"/>
      <source>{item} is taken to keep its existing capacity for all {years:g} years, without being replaced, although new capacity is given a life of {lifetime_years:g} years.</source>
      <translation>{item} conserva, según se supone, su capacidad existente los {years:g} años, sin reemplazo, aunque a la capacidad nueva se le da una vida útil de {lifetime_years:g} años.</translation>
    </message>
    <message>
      <location filename="../../ui/report/client_wording.py"/>
      <source>The controller fails {failed} a year of demand that must be served.</source>
      <translation>El controlador deja sin suministrar {failed} al año de demanda que debe suministrarse.</translation>
    </message>
    <message>
      <location filename="../../ui/report/client_wording.py"/>
      <source>The controller leaves {share:.3g} of demand unserved, against a limit of {limit:g}.</source>
      <translation>El controlador deja sin suministrar el {share:.3g} de la demanda, frente a un límite del {limit:g}.</translation>
    </message>
    <message>
      <location filename="../../ui/report/client_wording.py"/>
      <source>The controller emits {co2} t of CO2 a year, against a cap of {limit} t.</source>
      <translation>El controlador emite {co2} t de CO2 al año, frente a un tope de {limit} t.</translation>
    </message>
    <message>
      <location filename="../../ui/report/client_wording.py"/>
      <source>Under the controller {share:.3g} of demand is renewable, against a minimum of {limit:g}.</source>
      <translation>Con el controlador, el {share:.3g} de la demanda es renovable, frente a un mínimo del {limit:g}.</translation>
    </message>
    <message>
      <location filename="../../ui/report/client_wording.py"/>
      <source>Storage starts the year with the charge that it has in the optimum: {names}.</source>
      <translation>El almacenamiento empieza el año con la carga que tiene en el óptimo: {names}.</translation>
    </message>
    <message>
      <location filename="../../ui/report/client_wording.py"/>
      <source>The year that was run repeats the representative periods. A real year has spells of bad weather that these lack, and a controller would do worse in it.</source>
      <translation>El año simulado repite los periodos representativos. Un año real tiene rachas de mal tiempo que estos no tienen, y en él un controlador lo haría peor.</translation>
    </message>
    <message>
      <location filename="../../ui/report/client_wording.py"/>
      <source>The year that was run repeats the representative periods. A real year has spells of bad weather that these lack, and long outages would go worse in it.</source>
      <translation>El año simulado repite los periodos representativos. Un año real tiene rachas de mal tiempo que estos no tienen, y en él los cortes largos irían peor.</translation>
    </message>
    <message>
      <location filename="../../ui/report/client_wording.py"/>
      <source>It cannot keep the limit on unserved energy, and was run without it.</source>
      <translation>No puede cumplir el límite de energía no suministrada, y se operó sin él.</translation>
    </message>
    <message>
      <location filename="../../ui/report/client_wording.py"/>
      <source>Starts are taken to cost nothing, so the plan has no reason to keep them few.</source>
      <translation>Se supone que los arranques no cuestan nada, por lo que el plan no tiene motivo para reducirlos.</translation>
    </message>
    <message>
      <location filename="../../ui/report/client_wording.py"/>
      <source>A unit that is taken to cost nothing at no load may stay online when it is not needed.</source>
      <translation>Una unidad que se supone sin costo en vacío puede seguir en línea cuando no hace falta.</translation>
    </message>
    <message>
      <location filename="../../ui/report/client_wording.py"/>
      <source>The cost of congestion was not worked out, so lines are ranked by their hours at the limit.</source>
      <translation>No se calculó el costo de la congestión, por lo que las líneas se ordenan por sus horas al límite.</translation>
    </message>
    <message>
      <location filename="../../ui/report/dialog.py"/>
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <location filename="../../ui/report/dialog.py"/>
      <source>Your name or your firm's</source>
      <translation>Su nombre o el de su empresa</translation>
    </message>
    <message>
      <location filename="../../ui/report/dialog.py"/>
      <source>Browse…</source>
      <translation>Examinar…</translation>
    </message>
    <message>
      <location filename="../../ui/report/dialog.py"/>
      <source>Save PDF…</source>
      <translation>Guardar PDF…</translation>
    </message>
    <message>
      <location filename="../../ui/report/dialog.py"/>
      <source>&amp;Logo</source>
      <translation>&amp;Logotipo</translation>
    </message>
    <message>
      <location filename="../../ui/report/dialog.py"/>
      <source>&amp;Title</source>
      <translation>&amp;Título</translation>
    </message>
    <message>
      <location filename="../../ui/report/dialog.py"/>
      <source>&amp;Client</source>
      <translation>&amp;Cliente</translation>
    </message>
    <message>
      <location filename="../../ui/report/dialog.py"/>
      <source>&amp;Author</source>
      <translation>&amp;Autor</translation>
    </message>
    <message>
      <location filename="../../ui/report/dialog.py"/>
      <source>Sections</source>
      <translation>Secciones</translation>
    </message>
    <message>
      <location filename="../../ui/report/dialog.py"/>
      <source>The first page always has the decision, its figures and their caveats.</source>
      <translation>La primera página siempre lleva la decisión, sus cifras y sus salvedades.</translation>
    </message>
    <message>
      <location filename="../../ui/report/dialog.py"/>
      <source>Where these series came from</source>
      <translation>De dónde vienen estas series</translation>
    </message>
    <message>
      <location filename="../../ui/report/dialog.py"/>
      <source>Not recorded. For example: metered at the site in 2025</source>
      <translation>No consta. Por ejemplo: medida en el sitio en 2025</translation>
    </message>
    <message>
      <location filename="../../ui/report/dialog.py"/>
      <source>Pictures ({patterns})</source>
      <translation>Imágenes ({patterns})</translation>
    </message>
    <message>
      <location filename="../../ui/report/dialog.py"/>
      <source>Choose a logo</source>
      <translation>Elegir un logotipo</translation>
    </message>
    <message>
      <location filename="../../ui/report/pages.py"/>
      <source>Page {number} of {count}</source>
      <translation>Página {number} de {count}</translation>
    </message>
    <message>
      <location filename="../../ui/report/plan_charts.py"/>
      <source>day {day}</source>
      <translation>día {day}</translation>
    </message>
    <message>
      <location filename="../../ui/report/plan_charts.py"/>
      <source>days {first} to {last}</source>
      <translation>días {first} a {last}</translation>
    </message>
    <message>
      <location filename="../../ui/report/plan_charts.py"/>
      <source>Time, the periods one after another</source>
      <translation>Tiempo, con un periodo tras otro</translation>
    </message>
    <message>
      <location filename="../../ui/report/plan_charts.py"/>
      <source>Demand before moving</source>
      <translation>Demanda sin desplazar</translation>
    </message>
    <message>
      <location filename="../../ui/report/plan_charts.py"/>
      <source>Blackout</source>
      <translation>Apagón</translation>
    </message>
    <message>
      <location filename="../../ui/report/plan_charts.py"/>
      <source>Balance of the system</source>
      <translation>Balance del sistema</translation>
    </message>
    <message>
      <location filename="../../ui/report/plan_charts.py"/>
      <source>Power ({unit})</source>
      <translation>Potencia ({unit})</translation>
    </message>
    <message>
      <location filename="../../ui/report/plan_charts.py"/>
      <source>Balance around the longest blackout</source>
      <translation>Balance en torno al apagón más largo</translation>
    </message>
    <message>
      <location filename="../../ui/report/plan_charts.py"/>
      <source>State of charge (%)</source>
      <translation>Estado de carga (%)</translation>
    </message>
    <message>
      <location filename="../../ui/report/plan_charts.py"/>
      <source>Lowest bus</source>
      <translation>Nodo más bajo</translation>
    </message>
    <message>
      <location filename="../../ui/report/plan_charts.py"/>
      <source>Highest bus</source>
      <translation>Nodo más alto</translation>
    </message>
    <message>
      <location filename="../../ui/report/plan_charts.py"/>
      <source>Voltage (pu)</source>
      <translation>Tensión (pu)</translation>
    </message>
    <message>
      <location filename="../../ui/report/plan_charts.py"/>
      <source>Voltages over time</source>
      <translation>Tensiones en el tiempo</translation>
    </message>
    <message>
      <location filename="../../ui/report/plan_charts.py"/>
      <source>Along the network, in {when}</source>
      <translation>A lo largo de la red, en {when}</translation>
    </message>
    <message>
      <location filename="../../ui/report/preparing.py"/>
      <source>The full year has changed since the plan was checked on it, so that check is left out of the report. Run it again.</source>
      <translation>El año completo cambió desde que se verificó el plan con él, por lo que esa verificación se omite del informe. Ejecútela de nuevo.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/alternatives.py"/>
      <source>What each plan buys</source>
      <translation>Qué compra cada plan</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/alternatives.py"/>
      <source>▲ is more than in plan 1, and ▼ is less.</source>
      <translation>▲ es más que en el plan 1, y ▼ es menos.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/alternatives.py"/>
      <source>{plan} against plan 1</source>
      <translation>{plan} frente al plan 1</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/assumed_marks.py"/>
      <source>From {source}.</source>
      <translation>Fuente: {source}.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/assumed_marks.py"/>
      <source>Assumed.</source>
      <translation>Supuesto.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/assumptions.py"/>
      <source>Basis of the study</source>
      <translation>Bases del estudio</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/assumptions.py"/>
      <source>When a purchase leaves, or the horizon ends, the unused share of its life is credited.</source>
      <translation>Cuando un equipo sale de servicio, o termina el horizonte, se abona la parte no usada de su vida útil.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/assumptions.py"/>
      <source>When a purchase leaves, or the horizon ends, the annuities of its unused life are credited.</source>
      <translation>Cuando un equipo sale de servicio, o termina el horizonte, se abonan las anualidades de su vida útil no usada.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/assumptions.py"/>
      <source>Nothing is credited for the unused life of a purchase.</source>
      <translation>No se abona nada por la vida útil no usada de un equipo.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/assumptions.py"/>
      <source>Purchases are paid at the start of their stage, and a year's running and O&amp;M at that year's end.</source>
      <translation>Las compras se pagan al inicio de su etapa, y la operación y la O&amp;M de cada año, al final de ese año.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/assumptions.py"/>
      <source>All are discounted at the real rate of {rate:g}.</source>
      <translation>Todo se descuenta a la tasa real del {rate:g}.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/assumptions.py"/>
      <source>What wears out is bought again, at the prices of that date, unless its inputs say otherwise.</source>
      <translation>Lo que agota su vida útil se compra de nuevo, a los precios de esa fecha, salvo que sus datos digan otra cosa.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/assumptions.py"/>
      <source>Purchases may be made in these years: {years}.</source>
      <translation>Se puede comprar en estos años: {years}.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/assumptions.py"/>
      <source>The peaks below are today's, so the first year already has one year's growth.</source>
      <translation>Las demandas máximas de abajo son las de hoy, por lo que el primer año ya incluye un año de crecimiento.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/assumptions.py"/>
      <source>Every stage's purchases are chosen now, and are the same in all scenarios.</source>
      <translation>Las compras de todas las etapas se eligen ahora, y son las mismas en todos los escenarios.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/assumptions.py"/>
      <source>Each of these groups of years is run once, at its highest demand: {groups}.</source>
      <translation>Cada uno de estos grupos de años se opera una sola vez, con su demanda más alta: {groups}.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/bills.py"/>
      <source>These are the bills of {years}.</source>
      <translation>Estas son las facturas de {years}.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/bills.py"/>
      <source>In {currency}, undiscounted.</source>
      <translation>En {currency}, sin descontar.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/building.py"/>
      <source>When to buy what</source>
      <translation>Qué comprar y cuándo</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/building.py"/>
      <source>Each cost is at the prices of its date, and is not discounted.</source>
      <translation>Cada costo está a los precios de su fecha, y no se descuenta.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/building.py"/>
      <source>New size</source>
      <translation>Tamaño nuevo</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/building.py"/>
      <source>Investment ({currency})</source>
      <translation>Inversión ({currency})</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/checks.py"/>
      <source>That holds for a linearised model of the AC network.</source>
      <translation>Eso vale para un modelo linealizado de la red de CA.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/checks.py"/>
      <source>Optimality</source>
      <translation>Optimalidad</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/checks.py"/>
      <source>Balances and limits</source>
      <translation>Balances y límites</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/checks.py"/>
      <source>Real controller</source>
      <translation>Controlador real</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/checks.py"/>
      <source>Single outages</source>
      <translation>Contingencias simples</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/checks.py"/>
      <source>AC power flow</source>
      <translation>Flujo de potencia de CA</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/checks.py"/>
      <source>These are calculations by the planning software, Gridwright {version}, on the stated inputs. The plan is only as good as those inputs. Faults, protection and stability are not studied.</source>
      <translation>Son cálculos del programa de planificación, Gridwright {version}, con los datos indicados. El plan vale lo que valgan esos datos. No se estudian fallas, protecciones ni estabilidad.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/checks.py"/>
      <source>Check</source>
      <translation>Verificación</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/checks.py"/>
      <source>Finding</source>
      <translation>Resultado</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/checks.py"/>
      <source>The software worked out the plan's balances, limits and costs again from the inputs, and they agree.</source>
      <translation>El programa recalculó los balances, los límites y los costos del plan a partir de los datos, y coinciden.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/checks.py"/>
      <source>Passed.</source>
      <translation>Superada.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/checks.py"/>
      <source>Failed.</source>
      <translation>No superada.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/checks.py"/>
      <source>Not run. The figures are of the representative periods, which may miss the year's hardest days.</source>
      <translation>No se realizó. Las cifras son de los periodos representativos, que pueden omitir los días más difíciles del año.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/checks.py"/>
      <source>Not needed, since the plan was made on a whole year.</source>
      <translation>No hace falta, pues el plan se hizo con un año entero.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/checks.py"/>
      <source>It keeps the limits, and serves about as much as the optimum.</source>
      <translation>Cumple los límites, y suministra casi lo mismo que el óptimo.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/checks.py"/>
      <source>Not run. The plan's operation knows all demand and weather in advance, which no real controller does.</source>
      <translation>No se realizó. La operación del plan conoce de antemano toda la demanda y el clima, cosa que ningún controlador real puede.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/checks.py"/>
      <source>Not run, so voltages and reactive power are not checked.</source>
      <translation>No se realizó, por lo que no se verifican las tensiones ni la potencia reactiva.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/control.py"/>
      <source>Check with a controller: {controller}</source>
      <translation>Verificación con un controlador: {controller}</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/control.py"/>
      <source>{title}, under {controller}</source>
      <translation>{title}, con {controller}</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/control.py"/>
      <source>The charts are of scenario '{scenario}'.</source>
      <translation>Los gráficos son del escenario '{scenario}'.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/control.py"/>
      <source>They show the week of the highest demand.</source>
      <translation>Muestran la semana de mayor demanda.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/control.py"/>
      <source>Riding through an outage</source>
      <translation>Autonomía ante un apagón</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/control.py"/>
      <source>Ride-through</source>
      <translation>Autonomía</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/finance.py"/>
      <source>Key figures</source>
      <translation>Cifras clave</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/finance.py"/>
      <source>Account</source>
      <translation>Concepto</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/finance.py"/>
      <source>Return against {base}</source>
      <translation>Rentabilidad frente a {base}</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/finance.py"/>
      <source>Over the plan's life</source>
      <translation>En la vida del plan</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/finance.py"/>
      <source>The plan's own cash flow</source>
      <translation>Flujo de caja propio del plan</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/finance.py"/>
      <source>Cash flow against the base case</source>
      <translation>Flujo de caja frente al caso base</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/finance.py"/>
      <source>Start of year</source>
      <translation>Inicio del año</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/finance.py"/>
      <source>Net with the plan</source>
      <translation>Neto con el plan</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/finance.py"/>
      <source>Net in the base case</source>
      <translation>Neto en el caso base</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/finance.py"/>
      <source>Sum so far</source>
      <translation>Acumulado</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/finance.py"/>
      <source>Discounted sum so far</source>
      <translation>Acumulado descontado</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/finance.py"/>
      <source>million {unit}</source>
      <translation>millones de {unit}</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/finance.py"/>
      <source>Present value</source>
      <translation>Valor presente</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/finance.py"/>
      <source>New purchases</source>
      <translation>Compras nuevas</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/finance.py"/>
      <source>Running costs</source>
      <translation>Costos de operación</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/finance.py"/>
      <source>Revenue</source>
      <translation>Ingresos</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/finance.py"/>
      <source>Net</source>
      <translation>Neto</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/first_page.py"/>
      <source>The decision</source>
      <translation>La decisión</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/first_page.py"/>
      <source>To bear in mind</source>
      <translation>A tener en cuenta</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/first_page.py"/>
      <source>{count} other options were considered, and are not built.</source>
      <translation>Se consideraron otras {count} opciones, que no se construyen.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/first_page.py"/>
      <source>more of {name}</source>
      <translation>ampliar {name}</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/first_page.py"/>
      <source>Considered, and not built: {names}.</source>
      <translation>Se consideró, y no se construye: {names}.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/first_page.py"/>
      <source>The base case, against which the plan is measured, is {base}.</source>
      <translation>El caso base, con el que se compara el plan, es {base}.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/first_page.py"/>
      <source>Built to the largest size allowed, so more might pay: {names}.</source>
      <translation>Se construye al mayor tamaño permitido, por lo que más podría convenir: {names}.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/first_page.py"/>
      <source>Some inputs are typical values, and not the project's own.</source>
      <translation>Algunos datos son valores típicos, y no los del proyecto.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/first_page.py"/>
      <source>The plan was made on representative periods, and its cost is not checked on a full year.</source>
      <translation>El plan se hizo con periodos representativos, y su costo no se ha verificado con un año completo.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/first_page.py"/>
      <source>Cost per {unit} (LCOE)</source>
      <translation>Costo por {unit} (LCOE)</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/first_page.py"/>
      <source>{label} (NPC)</source>
      <translation>{label} (CPN)</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/first_page.py"/>
      <source>The network, with what is built in blue</source>
      <translation>La red, con lo que se construye en azul</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/first_page.py"/>
      <source>{total}, by account</source>
      <translation>{total}, por concepto</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/first_page.py"/>
      <source>Contents: {list}</source>
      <translation>Contenido: {list}</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/fuel.py"/>
      <source>Fuel, running hours and starts</source>
      <translation>Combustible, horas de operación y arranques</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/fuel.py"/>
      <source>Output, fuel and emissions</source>
      <translation>Producción, combustible y emisiones</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/fuel.py"/>
      <source>Only some of the years are listed.</source>
      <translation>Solo figuran algunos de los años.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/input_notes.py"/>
      <source>{count} entry of the input data was not used, or is in doubt.</source>
      <translation>{count} entrada de los datos no se usó, o es dudosa.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/input_notes.py"/>
      <source>{count} entries of the input data were not used, or are in doubt.</source>
      <translation>{count} entradas de los datos no se usaron, o son dudosas.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/input_notes.py"/>
      <source>{count} notes on the inputs, which may bear on the result, end this report.</source>
      <translation>Este informe termina con {count} notas sobre los datos, que pueden influir en el resultado.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/input_notes.py"/>
      <source>Notes on the inputs</source>
      <translation>Notas sobre los datos</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/inputs.py"/>
      <source>{kind}, candidates</source>
      <translation>{kind}: candidatos</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/inputs.py"/>
      <source>{kind}, existing</source>
      <translation>{kind}: existentes</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/inputs.py"/>
      <source>{count} lines, rated at {total} in all.</source>
      <translation>{count} líneas, con una capacidad total de {total}.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/inputs.py"/>
      <source>The same for all. {inputs}.</source>
      <translation>Igual para todos. {inputs}.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/inputs.py"/>
      <source>Must be served</source>
      <translation>Debe suministrarse</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/inputs.py"/>
      <source>Never fails</source>
      <translation>Nunca falla</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/operation.py"/>
      <source>Blue is built by the plan, and grey exists. A ring marks a bus at which it builds, and a diamond a line. DC links are dashed. Candidates that are not built are left out.</source>
      <translation>Lo azul lo construye el plan, y lo gris existe. Un anillo marca un nodo en el que construye, y un rombo, una línea. Los enlaces de CC van a trazos. Se omiten los candidatos que no se construyen.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/operation.py"/>
      <source>Marked, with no room for a label: {names}.</source>
      <translation>Con marca, pero sin espacio para un rótulo: {names}.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/operation.py"/>
      <source>{count} more purchases are marked, with no room for a label.</source>
      <translation>Otras {count} compras llevan marca, sin espacio para un rótulo.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/operation.py"/>
      <source>These are the first {count} of {total}.</source>
      <translation>Estas son las primeras {count} de {total}.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/operation.py"/>
      <source>They show the period of the highest demand, among others.</source>
      <translation>Muestran el periodo de mayor demanda, entre otros.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/operation.py"/>
      <source>These years are all run alike, at the demand of the highest.</source>
      <translation>Todos estos años se operan igual, con la demanda del más alto.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/operation.py"/>
      <source>The busiest lines</source>
      <translation>Las líneas más cargadas</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/operation.py"/>
      <source>Highest loading (%)</source>
      <translation>Carga máxima (%)</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/operation.py"/>
      <source>Mean loading (%)</source>
      <translation>Carga media (%)</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/operation.py"/>
      <source>Bus, over all the years</source>
      <translation>Barra, en todos los años</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/operation.py"/>
      <source>Lowest (pu)</source>
      <translation>Mínima (pu)</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/operation.py"/>
      <source>Highest (pu)</source>
      <translation>Máxima (pu)</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/operation.py"/>
      <source>Limits (pu)</source>
      <translation>Límites (pu)</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/outages.py"/>
      <source>Not studied.</source>
      <translation>No se estudiaron.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/outages.py"/>
      <source>Each outage is listed with its worst effect.</source>
      <translation>Cada contingencia figura con su peor efecto.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/series.py"/>
      <source>Some of the time series are synthetic, and not measured at the site.</source>
      <translation>Algunas series de tiempo son sintéticas, y no medidas en el sitio.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/series.py"/>
      <source>The days were grouped by the shapes of their series, and one day stands for each group.</source>
      <translation>Los días se agruparon por la forma de sus series, y un día representa a cada grupo.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/series.py"/>
      <source>Each step is the mean of like hours of its months, which smooths peaks and dull spells away.</source>
      <translation>Cada paso es la media de las horas semejantes de sus meses, lo que suaviza los picos y las rachas de poco recurso.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/series.py"/>
      <source>They are days of the full year, chosen for how much each asset is worth on them. Trial plans made on them were run over the full year, and the days that gave the best plan were kept.</source>
      <translation>Son días del año completo, elegidos por lo que vale en ellos cada activo. Los planes de prueba hechos con ellos se simularon en el año completo, y se conservaron los días que dieron el mejor plan.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/series.py"/>
      <source>They are days of the full year, chosen to match the shapes and the energy of its series, and its extremes.</source>
      <translation>Son días del año completo, elegidos para reproducir la forma y la energía de sus series, y sus extremos.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/series.py"/>
      <source>They are days of the full year. The days on which an earlier plan did worst over the full year were added.</source>
      <translation>Son días del año completo. Se añadieron los días en que peor le fue a un plan anterior en el año completo.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/series.py"/>
      <source>Each series is replaced by its mean over the year, so nothing varies.</source>
      <translation>Cada serie se sustituye por su media anual, por lo que nada varía.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/series.py"/>
      <source>Time series and their sources</source>
      <translation>Series de tiempo y su origen</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/series.py"/>
      <source>Used by</source>
      <translation>La usa</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/series.py"/>
      <source>How the year is represented</source>
      <translation>Cómo se representa el año</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/series.py"/>
      <source>The plan was made on a whole year, in {steps:,} steps.</source>
      <translation>El plan se hizo con un año entero, en {steps:,} pasos.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/series.py"/>
      <source>The plan was made on one moment, standing for {hours} h a year.</source>
      <translation>El plan se hizo con un solo instante, que equivale a {hours} h al año.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/series.py"/>
      <source>The plan was made on {count} representative period of {steps:,} steps, standing for {hours} h a year.</source>
      <translation>El plan se hizo con {count} periodo representativo de {steps:,} pasos, que equivale a {hours} h al año.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/series.py"/>
      <source>The plan was made on {count} representative periods, {steps:,} steps in all, standing for {hours} h a year.</source>
      <translation>El plan se hizo con {count} periodos representativos, {steps:,} pasos en total, que equivalen a {hours} h al año.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/series.py"/>
      <source>The periods, and how many times a year each counts: {weights}.</source>
      <translation>Los periodos, y cuántas veces al año cuenta cada uno: {weights}.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/series.py"/>
      <source>How they were chosen: {text}</source>
      <translation>Cómo se eligieron: {text}</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/series.py"/>
      <source>The periods were given as inputs, and how they were chosen is not recorded.</source>
      <translation>Los periodos son datos de entrada, y no consta cómo se eligieron.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/series.py"/>
      <source>They are days of a full year. The method that chose them is not recorded.</source>
      <translation>Son días de un año completo. No consta el método que los eligió.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/series.py"/>
      <source>They were made from a full year, by a method that is not recorded.</source>
      <translation>Se obtuvieron de un año completo, con un método que no consta.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/series.py"/>
      <source>The days of blackouts, and those that set demand charges, are kept too.</source>
      <translation>También se conservan días con apagones, y los que fijan los cargos por demanda.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/series.py"/>
      <source>Their weights were edited afterwards.</source>
      <translation>Sus pesos se editaron después.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/series.py"/>
      <source>The periods could not be compared with the full year, which lacks some of their values.</source>
      <translation>Los periodos no se pudieron comparar con el año completo, al que le faltan algunos de sus valores.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/series.py"/>
      <source>Yearly total, against the full year's</source>
      <translation>Total anual, frente al del año completo</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/series.py"/>
      <source>Peak, against the full year's</source>
      <translation>Máximo, frente al del año completo</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/series.py"/>
      <source>The other series differ by less.</source>
      <translation>Las demás series difieren menos.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/studies.py"/>
      <source>What it changes</source>
      <translation>Qué cambia</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/tariffs.py"/>
      <source>Prices and blackouts</source>
      <translation>Precios y apagones</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/tariffs.py"/>
      <source>Blackouts (h a year)</source>
      <translation>Apagones (h al año)</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/tariffs.py"/>
      <source>Prices include any fee, and are before the factors of scenarios and stages. Means are over time.</source>
      <translation>Los precios incluyen los recargos, y no los factores de escenarios y etapas. Las medias son en el tiempo.</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/tariffs.py"/>
      <source>Tariff of {market}</source>
      <translation>Tarifa de {market}</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/tariffs.py"/>
      <source>{low} to {high}, mean {mean}</source>
      <translation>de {low} a {high}, promedio {mean}</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/title_block.py"/>
      <source>Prepared for</source>
      <translation>Preparado para</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/title_block.py"/>
      <source>Prepared by</source>
      <translation>Preparado por</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/title_block.py"/>
      <source>Date</source>
      <translation>Fecha</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/years.py"/>
      <source>Nameplate capacity in service, old and new ({unit})</source>
      <translation>Capacidad nominal en servicio, existente y nueva ({unit})</translation>
    </message>
    <message>
      <location filename="../../ui/report/sections/years.py"/>
      <source>Expected energy in one year ({unit})</source>
      <translation>Energía esperada en un año ({unit})</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/control_texts.py"/>
      <source>Optimum</source>
      <translation>Óptimo</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/control_texts.py"/>
      <source>Controller</source>
      <translation>Controlador</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/controller_view.py"/>
      <source>Dumped</source>
      <translation>Disipada</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/controller_view.py"/>
      <source>Check with a Controller</source>
      <translation>Verificar con un controlador</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/controller_view.py"/>
      <source>Set state of charge</source>
      <translation>Estado de carga de consigna</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/controller_view.py"/>
      <source>A generator that has started runs on until storage is this full.</source>
      <translation>Un generador que ha arrancado sigue en marcha hasta que el almacenamiento llega a este nivel.</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/controller_view.py"/>
      <source>Balance</source>
      <translation>Balance</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/controller_view.py"/>
      <source>Running the plan through the year…</source>
      <translation>Operando el plan a lo largo del año…</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/controller_view.py"/>
      <source>The plan's dispatch knows the future, which flatters storage. Run its sizes through the year as a real controller would, to see the fuel, the cost and the unserved energy to expect.</source>
      <translation>El despacho del plan conoce el futuro, lo que favorece al almacenamiento. Opere sus tamaños durante el año como lo haría un controlador real, para ver el combustible, el costo y la energía no suministrada que cabe esperar.</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/outage_view.py"/>
      <source>To plan for outages, choose Plan &gt; N-1 Security, and solve again.</source>
      <translation>Para planificar con contingencias, elija Plan &gt; Seguridad N-1 y resuelva de nuevo.</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/outage_view.py"/>
      <source>The case has changed, so the diagram no longer shows this plan. Press Solve (F5), and check again.</source>
      <translation>El caso ha cambiado, así que el diagrama ya no muestra este plan. Pulse Resolver (F5) y verifique de nuevo.</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/outage_view.py"/>
      <source>Check the Outages</source>
      <translation>Verificar contingencias</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/outage_view.py"/>
      <source>Rule</source>
      <translation>Criterio</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/outage_view.py"/>
      <source>Every effect</source>
      <translation>Todos los efectos</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/outage_view.py"/>
      <source>List each line that an outage overloads, and not only its worst effect.</source>
      <translation>Muestra cada línea que una contingencia sobrecarga, y no solo su peor efecto.</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/outage_view.py"/>
      <source>Click a row to see its flows on the diagram.</source>
      <translation>Haga clic en una fila para ver sus flujos en el diagrama.</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/outage_view.py"/>
      <source>Trying outage {number} of {total}…</source>
      <translation>Probando la contingencia {number} de {total}…</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/outage_view.py"/>
      <source>Stop the Check</source>
      <translation>Detener la verificación</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/outage_view.py"/>
      <source>Trying each outage…</source>
      <translation>Probando cada contingencia…</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/outage_view.py"/>
      <source>The check takes out each circuit in turn, in every step, scenario and year. The corrective rule also takes out each plant, store, market and DC link that is marked to fail.</source>
      <translation>La verificación retira cada circuito por turno, en cada paso, escenario y año. El criterio correctivo retira además cada central, almacenamiento, mercado y enlace de CC marcado como sujeto a falla.</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/ride_through_view.py"/>
      <source>Simulate the Outages</source>
      <translation>Simular los apagones</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/ride_through_view.py"/>
      <source>Critical load</source>
      <translation>Carga crítica</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/ride_through_view.py"/>
      <source>The share of every demand that must be served during an outage.</source>
      <translation>La fracción de cada demanda que debe suministrarse durante un apagón.</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/ride_through_view.py"/>
      <source>By the outage's start</source>
      <translation>Según el inicio del apagón</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/ride_through_view.py"/>
      <source>Simulating an outage from each step of the year…</source>
      <translation>Simulando un apagón desde cada paso del año…</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/ride_through_view.py"/>
      <source>Survived</source>
      <translation>Superados</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/ride_through_view.py"/>
      <source>An outage of {hours} h</source>
      <translation>Un apagón de {hours} h</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/ride_through_view.py"/>
      <source>Hours that the site lasts, expected</source>
      <translation>Horas que aguanta el sitio, esperadas</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/ride_through_view.py"/>
      <source>Hours that the site lasts</source>
      <translation>Horas que aguanta el sitio</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/ride_through_view.py"/>
      <source>Point at a step to read it.</source>
      <translation>Señale un paso para leerlo.</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/ride_through_view.py"/>
      <source>See how many hours the site lasts on its own plant if the grid fails without warning, for an outage that starts in each step of the year.</source>
      <translation>Vea cuántas horas aguanta el sitio con sus propios equipos si la red falla sin aviso, para un apagón que empieza en cada paso del año.</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/year_view.py"/>
      <source>This plan is of representative periods. Run it over every step of the year to see what it really costs.</source>
      <translation>Este plan es de periodos representativos. Ejecútelo en todos los pasos del año para ver cuánto cuesta en realidad.</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/year_view.py"/>
      <source>Add the Worst Days and Solve Again</source>
      <translation>Agregar los peores días y resolver de nuevo</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/year_view.py"/>
      <source>Stop</source>
      <translation>Detener</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/year_view.py"/>
      <source>Check on the Full Year</source>
      <translation>Verificar en el año completo</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/year_view.py"/>
      <source>Running the plan over the full year…</source>
      <translation>Ejecutando el plan en el año completo…</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/year_view.py"/>
      <source>As planned</source>
      <translation>Planificado</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/year_view.py"/>
      <source>Unserved in {years}</source>
      <translation>No suministrada en {years}</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/year_view.py"/>
      <source>Unserved power</source>
      <translation>Potencia no suministrada</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/year_view.py"/>
      <source>Unserved, at worst</source>
      <translation>Sin suministrar</translation>
    </message>
    <message>
      <location filename="../../ui/results/checks/year_view.py"/>
      <source>Add the worst days</source>
      <translation>Agregar los peores días</translation>
    </message>
    <message>
      <location filename="../../ui/results/money/bill_charts.py"/>
      <source>With the plan</source>
      <translation>Con el plan</translation>
    </message>
    <message>
      <location filename="../../ui/results/money/bill_charts.py"/>
      <source>Without the plan</source>
      <translation>Sin el plan</translation>
    </message>
    <message>
      <location filename="../../ui/results/money/bill_charts.py"/>
      <source>Bill ({unit})</source>
      <translation>Factura ({unit})</translation>
    </message>
    <message>
      <location filename="../../ui/results/money/bill_charts.py"/>
      <source>Saving</source>
      <translation>Ahorro</translation>
    </message>
    <message>
      <location filename="../../ui/results/money/bill_charts.py"/>
      <source>Bought ({unit})</source>
      <translation>Comprado ({unit})</translation>
    </message>
    <message>
      <location filename="../../ui/results/money/bill_charts.py"/>
      <source>{name}: peak ({unit})</source>
      <translation>{name}: pico ({unit})</translation>
    </message>
    <message>
      <location filename="../../ui/results/money/bill_charts.py"/>
      <source>{name}: charge</source>
      <translation>{name}: cargo</translation>
    </message>
    <message>
      <location filename="../../ui/results/money/bill_charts.py"/>
      <source>Sold ({unit})</source>
      <translation>Vendido ({unit})</translation>
    </message>
    <message>
      <location filename="../../ui/results/money/bills_view.py"/>
      <source>Monthly bill</source>
      <translation>Factura mensual</translation>
    </message>
    <message>
      <location filename="../../ui/results/money/bills_view.py"/>
      <source>Itemised</source>
      <translation>Detallada</translation>
    </message>
    <message>
      <location filename="../../ui/results/money/bills_view.py"/>
      <source>There is no bill, since nothing is bought or sold here.</source>
      <translation>No hay factura, pues aquí no se compra ni se vende nada.</translation>
    </message>
    <message>
      <location filename="../../ui/results/money/money_views.py"/>
      <source>As a table</source>
      <translation>Como tabla</translation>
    </message>
    <message>
      <location filename="../../ui/results/money/money_views.py"/>
      <source>Solve the Base Case</source>
      <translation>Resolver el caso base</translation>
    </message>
    <message>
      <location filename="../../ui/results/money/money_views.py"/>
      <source>Measure</source>
      <translation>Indicador</translation>
    </message>
    <message>
      <location filename="../../ui/results/money/money_views.py"/>
      <source>Start of year {year}</source>
      <translation>Inicio del año {year}</translation>
    </message>
    <message>
      <location filename="../../ui/results/money/money_views.py"/>
      <source>Against {base}, in {currency}, undiscounted.</source>
      <translation>Frente a {base}, en {currency}, sin descontar.</translation>
    </message>
    <message>
      <location filename="../../ui/results/money/money_views.py"/>
      <source>Its own cash flow, in {currency}, undiscounted.</source>
      <translation>Su propio flujo de caja, en {currency}, sin descontar.</translation>
    </message>
    <message>
      <location filename="../../ui/results/money/money_views.py"/>
      <source>The plan's own</source>
      <translation>Del plan</translation>
    </message>
    <message>
      <location filename="../../ui/results/money/money_views.py"/>
      <source>The base case's</source>
      <translation>Del caso base</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/ac_views.py"/>
      <source>This plan was made without voltages. A full power flow shows what it would do to them.</source>
      <translation>Este plan se hizo sin tensiones. Un flujo de potencia completo muestra cómo las afectaría.</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/ac_views.py"/>
      <source>The power flow converges in none of these steps, so there are no voltages to show.</source>
      <translation>El flujo de potencia no converge en ninguno de estos pasos, así que no hay tensiones que mostrar.</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/ac_views.py"/>
      <source>Voltage at bus</source>
      <translation>Tensión en el nodo</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/ac_views.py"/>
      <source>Run the Power Flow</source>
      <translation>Ejecutar el flujo de potencia</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/ac_views.py"/>
      <source>Running the power flow of {years}…</source>
      <translation>Ejecutando el flujo de potencia de {years}…</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/ac_views.py"/>
      <source>Over all the years:</source>
      <translation>En todos los años:</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/ac_views.py"/>
      <source>Power flow</source>
      <translation>Flujo de potencia</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/ac_views.py"/>
      <source>Linear model</source>
      <translation>Modelo lineal</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/ac_views.py"/>
      <source>Dashed lines are its limits. Below: the network in {when}.</source>
      <translation>Las líneas a trazos son sus límites. Abajo: la red en {when}.</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/ac_views.py"/>
      <source>The power flow gives this bus no voltage in these steps.</source>
      <translation>El flujo de potencia no da tensión a este nodo en estos pasos.</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/ac_views.py"/>
      <source>Dashed lines are its limits.</source>
      <translation>Las líneas discontinuas son sus límites.</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/ac_views.py"/>
      <source>Reactive balance of</source>
      <translation>Balance de reactiva de</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/ac_views.py"/>
      <source>Demand served</source>
      <translation>Demanda atendida</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/ac_views.py"/>
      <source>What is supplied is above zero, and what is absorbed below.</source>
      <translation>Lo entregado va sobre cero, y lo absorbido, debajo.</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/ac_views.py"/>
      <source>Reactive power</source>
      <translation>Potencia reactiva</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/ac_views.py"/>
      <source>Losses of</source>
      <translation>Pérdidas de</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/ac_views.py"/>
      <source>All AC lines</source>
      <translation>Todas las líneas de CA</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/ac_views.py"/>
      <source>{losses} a year, by the full power flow.</source>
      <translation>{losses} al año, según el flujo de potencia completo.</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/ac_views.py"/>
      <source>The losses are not known in the steps where the full power flow does not converge.</source>
      <translation>No se conocen las pérdidas en los pasos en que el flujo de potencia completo no converge.</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/network_views.py"/>
      <source>Duration: hours a year at or above (h)</source>
      <translation>Duración: horas al año en ese valor o más (h)</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/network_views.py"/>
      <source>This plan has no line in service.</source>
      <translation>Este plan no tiene líneas en servicio.</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/network_views.py"/>
      <source>No line is in service.</source>
      <translation>No hay ninguna línea en servicio.</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/network_views.py"/>
      <source>{line}: {from_bus} to {to_bus}</source>
      <translation>{line}: {from_bus} a {to_bus}</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/network_views.py"/>
      <source>Flow</source>
      <translation>Flujo</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/network_views.py"/>
      <source>Apparent power</source>
      <translation>Potencia aparente</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/network_views.py"/>
      <source>Limit {limit}, reached for {full_h} h a year. Above zero is from {from_bus}. The busiest lines come first.</source>
      <translation>Límite de {limit}, alcanzado {full_h} h al año. Sobre cero, sale de {from_bus}. Las líneas más cargadas van primero.</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/network_views.py"/>
      <source>The solve ended before its prices were worked out. Solve again and let it finish.</source>
      <translation>La resolución terminó antes de calcular los precios. Resuelva de nuevo y deje que termine.</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/network_views.py"/>
      <source>Price at bus</source>
      <translation>Precio en el nodo</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/network_views.py"/>
      <source>Kind of price</source>
      <translation>Tipo de precio</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/network_views.py"/>
      <source>Long-run</source>
      <translation>Largo plazo</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/network_views.py"/>
      <source>Short-run</source>
      <translation>Corto plazo</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/network_views.py"/>
      <source>Dearest bus</source>
      <translation>Nodo más caro</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/network_views.py"/>
      <source>Cheapest bus</source>
      <translation>Nodo más barato</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/network_views.py"/>
      <source>Mean {price}.</source>
      <translation>Media de {price}.</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/ranking_views.py"/>
      <source>The worst of each</source>
      <translation>El peor en cada caso</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/ranking_views.py"/>
      <source>Adding up the plan's totals…</source>
      <translation>Sumando los totales del plan…</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/ranking_views.py"/>
      <source>No line reaches its limit.</source>
      <translation>Ninguna línea llega a su límite.</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/ranking_views.py"/>
      <source>{count} line reaches its limit.</source>
      <translation>{count} línea llega a su límite.</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/ranking_views.py"/>
      <source>{count} lines reach their limits.</source>
      <translation>{count} líneas llegan a su límite.</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/ranking_views.py"/>
      <source>All the demand is served.</source>
      <translation>Se atiende toda la demanda.</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/ranking_views.py"/>
      <source>{energy} a year is unserved, at {count} bus.</source>
      <translation>Quedan sin suministrar {energy} al año, en {count} nodo.</translation>
    </message>
    <message>
      <location filename="../../ui/results/network/ranking_views.py"/>
      <source>{energy} a year is unserved, at {count} buses.</source>
      <translation>Quedan sin suministrar {energy} al año, en {count} nodos.</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/balance_view.py"/>
      <source>Balance of</source>
      <translation>Balance de</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/balance_view.py"/>
      <source>Supply is above zero; charging, sales, exports and losses are below. Point at a step to read it.</source>
      <translation>La oferta va sobre cero; carga, ventas, exportación y pérdidas, debajo. Señale un paso para leerlo.</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/balance_view.py"/>
      <source>Power</source>
      <translation>Potencia</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/balance_view.py"/>
      <source>Before moving</source>
      <translation>Sin desplazar</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/operation_views.py"/>
      <source>Reserve</source>
      <translation>Reserva</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/operation_views.py"/>
      <source>Upward</source>
      <translation>De subida</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/operation_views.py"/>
      <source>Downward</source>
      <translation>De bajada</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/operation_views.py"/>
      <source>The stack is the requirement. Room that costs nothing is shared out pro rata.</source>
      <translation>La pila es el requerimiento. El margen sin costo se reparte a prorrata.</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/operation_views.py"/>
      <source>None is required.</source>
      <translation>No se exige.</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/operation_views.py"/>
      <source>Reserve held</source>
      <translation>Reserva mantenida</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/operation_views.py"/>
      <source>{count} others</source>
      <translation>otros {count}</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/operation_views.py"/>
      <source>No committed generator is in service.</source>
      <translation>No hay en servicio ningún generador con compromiso de unidades.</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/operation_views.py"/>
      <source>Online capacity</source>
      <translation>Capacidad en línea</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/operation_views.py"/>
      <source>Minimum</source>
      <translation>Mínimo</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/operation_views.py"/>
      <source>{size}, the dashed line, in units of {unit}.</source>
      <translation>{size}, la línea a trazos, en unidades de {unit}.</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/operation_views.py"/>
      <source>Units online</source>
      <translation>Unidades en línea</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/storage_view.py"/>
      <source>This plan has no storage.</source>
      <translation>Este plan no tiene almacenamiento.</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/storage_view.py"/>
      <source>No storage is in service.</source>
      <translation>No hay almacenamiento en servicio.</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/storage_view.py"/>
      <source>All storage together</source>
      <translation>Todo el almacenamiento</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/storage_view.py"/>
      <source>at</source>
      <translation>en</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/storage_view.py"/>
      <source>{size}, {rating}. Dashed lines are its limits; discharge is above zero.</source>
      <translation>{size}, {rating}. Las líneas a trazos son sus límites; la descarga va sobre cero.</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/storage_view.py"/>
      <source>Each period is as it first occurs.</source>
      <translation>Cada periodo se muestra como ocurre la primera vez.</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/storage_view.py"/>
      <source>State at step's end</source>
      <translation>Estado final</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/storage_view.py"/>
      <source>State of charge</source>
      <translation>Estado de carga</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/storage_view.py"/>
      <source>Energy stored</source>
      <translation>Energía almacenada</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/storage_view.py"/>
      <source>This plan has no seasonal storage.</source>
      <translation>Este plan no tiene almacenamiento estacional.</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/storage_view.py"/>
      <source>No seasonal storage is in service.</source>
      <translation>No hay almacenamiento estacional en servicio.</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/storage_view.py"/>
      <source>Its energy between periods, in the year's order. Dashed lines are its limits.</source>
      <translation>Su energía entre periodos, en el orden del año. Las líneas a trazos son sus límites.</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/storage_view.py"/>
      <source>Day of the year</source>
      <translation>Día del año</translation>
    </message>
    <message>
      <location filename="../../ui/results/operation/storage_view.py"/>
      <source>Energy at the start</source>
      <translation>Energía al inicio</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py"/>
      <source>Out of date: the case has changed since these results were found. Press Solve (F5) to bring them up to date.</source>
      <translation>Desactualizado: el caso cambió desde que se obtuvieron estos resultados. Pulse Resolver (F5) para actualizarlos.</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py"/>
      <source>Pages of the results</source>
      <translation>Páginas de los resultados</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py"/>
      <source>S&amp;ummary</source>
      <translation>Resume&amp;n</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py"/>
      <source>Schedule</source>
      <translation>Cronograma</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py"/>
      <source>Capacity</source>
      <translation>Capacidad</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py"/>
      <source>&amp;Why</source>
      <translation>Por &amp;qué</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py"/>
      <source>Money</source>
      <translation>Economía</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py"/>
      <source>Finance</source>
      <translation>Finanzas</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py"/>
      <source>Bills</source>
      <translation>Facturas</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py"/>
      <source>&amp;Balance</source>
      <translation>&amp;Balance</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py"/>
      <source>S&amp;torage</source>
      <translation>Al&amp;macenamiento</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py"/>
      <source>Seasons</source>
      <translation>Estaciones</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py"/>
      <source>Un&amp;its</source>
      <translation>&amp;Unidades</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py"/>
      <source>Re&amp;serves</source>
      <translation>Reservas</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py"/>
      <source>Network</source>
      <translation>Red</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py"/>
      <source>F&amp;lows</source>
      <translation>Flu&amp;jos</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py"/>
      <source>Congestion</source>
      <translation>Congestión</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py"/>
      <source>Pri&amp;ces</source>
      <translation>Pre&amp;cios</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py"/>
      <source>Volta&amp;ges</source>
      <translation>Tensi&amp;ones</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py"/>
      <source>Reactive</source>
      <translation>Reactiva</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py"/>
      <source>Checks</source>
      <translation>Pruebas</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py"/>
      <source>Full &amp;year</source>
      <translation>Año completo</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py"/>
      <source>Outages (N-1)</source>
      <translation>Contingencias</translation>
    </message>
    <message>
      <location filename="../../ui/results/page.py"/>
      <source>There are no results yet. Press Solve (F5).</source>
      <translation>Aún no hay resultados. Pulse Resolver (F5).</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/by_year_views.py"/>
      <source>Show</source>
      <translation>Mostrar</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/by_year_views.py"/>
      <source>Nameplate sizes in service, old and new, before degradation.</source>
      <translation>Tamaños nominales en servicio, existentes y nuevos, antes de la degradación.</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/by_year_views.py"/>
      <source>Each year's expected total, over the scenarios.</source>
      <translation>Total esperado de cada año, entre los escenarios.</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/generators_view.py"/>
      <source>No generator that burns fuel is in service.</source>
      <translation>No hay en servicio ningún generador que queme combustible.</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/schedule_view.py"/>
      <source>Action</source>
      <translation>Acción</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/schedule_view.py"/>
      <source>Cost ({currency})</source>
      <translation>Costo ({currency})</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/schedule_view.py"/>
      <source>Capex ({currency})</source>
      <translation>Inversión ({currency})</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/schedule_view.py"/>
      <source>First bought in {year}</source>
      <translation>Primera compra en {year}</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/schedule_view.py"/>
      <source>Retirements</source>
      <translation>Retiros</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/schedule_view.py"/>
      <source>Each happens at the start of its year. Costs are at the prices of their date, and not discounted.</source>
      <translation>Cada acción ocurre al inicio de su año. Los costos están a los precios de su fecha, sin descontar.</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/schedule_view.py"/>
      <source>To pay at the start: {start}. Later purchases: {later}. Renewals: {renewals}.</source>
      <translation>A pagar al inicio: {start}. Compras posteriores: {later}. Reposiciones: {renewals}.</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/schedule_view.py"/>
      <source>The plan buys nothing, and nothing retires.</source>
      <translation>El plan no compra nada, y nada se retira.</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/summary_view.py"/>
      <source>The figures are of representative periods, and have not been checked on the full year.</source>
      <translation>Las cifras son de periodos representativos, y no se han comprobado en el año completo.</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/summary_view.py"/>
      <source>More figures</source>
      <translation>Más cifras</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/summary_view.py"/>
      <source>How it was solved and checked</source>
      <translation>Cómo se resolvió y se comprobó</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/summary_view.py"/>
      <source>direct search</source>
      <translation>búsqueda directa</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/summary_view.py"/>
      <source>Benders decomposition</source>
      <translation>descomposición de Benders</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/summary_view.py"/>
      <source>Read the caution below.</source>
      <translation>Lea la advertencia de abajo.</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/summary_view.py"/>
      <source>What to build, and when ({count})</source>
      <translation>Qué construir, y cuándo ({count})</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/summary_view.py"/>
      <source>What to build ({count})</source>
      <translation>Qué construir ({count})</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/summary_view.py"/>
      <source>In '{name}'</source>
      <translation>En '{name}'</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/summary_view.py"/>
      <source>What it costs</source>
      <translation>Cuánto cuesta</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/summary_view.py"/>
      <source>What it earns</source>
      <translation>Cuánto gana</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/why_view.py"/>
      <source>Select a candidate and press Enter. The answer takes a few more solves of the case as it was solved.</source>
      <translation>Seleccione un candidato y pulse Intro. La respuesta requiere resolver unas veces más el caso tal como se resolvió.</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/why_view.py"/>
      <source>Worth is what doing without a built candidate would cost, or, below zero, what forcing one that is not built would cost, with all else planned afresh. Worths do not add up. A candidate that earns 100% of its capex just pays, and one that earns 60% would be chosen at 60% of its price.</source>
      <translation>El valor es lo que costaría prescindir de un candidato construido o, bajo cero, lo que costaría forzar uno sin construir, con todo lo demás planificado de nuevo. Los valores no se suman. Un candidato que rinde el 100% de su inversión apenas se paga, y uno que rinde el 60% se elegiría al 60% de su precio.</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/why_view.py"/>
      <source>A blank waits for its own solves, since prices cannot value what is built or comes in lumps.</source>
      <translation>Una celda vacía espera sus propias resoluciones, pues los precios no permiten valorar lo construido ni lo que viene en bloques.</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/why_view.py"/>
      <source>≈ marks an estimate for a small addition at the plan's prices. It can be far out.</source>
      <translation>≈ marca una estimación para una adición pequeña a los precios del plan. Puede errar mucho.</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/why_view.py"/>
      <source>Candidates</source>
      <translation>Candidatos</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/why_view.py"/>
      <source>Purchase</source>
      <translation>Adquisición</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/why_view.py"/>
      <source>Why Not Earlier?</source>
      <translation>¿Por qué no antes?</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/why_view.py"/>
      <source>Why Not Later?</source>
      <translation>¿Por qué no después?</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/why_view.py"/>
      <source>Solving again for each candidate: {done} of {count} so far. You can go on working.</source>
      <translation>Resolviendo de nuevo para cada candidato: van {done} de {count}. Puede seguir trabajando.</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/why_view.py"/>
      <source>{done} of {count} are solved. The rest may take about {minutes} min.</source>
      <translation>Resueltos: {done} de {count}. El resto puede tardar unos {minutes} min.</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/why_view.py"/>
      <source>Each candidate has been solved again.</source>
      <translation>Se resolvió de nuevo para cada candidato.</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/why_view.py"/>
      <source>Solve for All</source>
      <translation>Resolver para todos</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/why_view.py"/>
      <source>Worth counts the price of unserved energy too.</source>
      <translation>El valor incluye también el precio de la energía no suministrada.</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/why_view.py"/>
      <source>Why not?</source>
      <translation>¿Por qué no?</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/why_view.py"/>
      <source>Why?</source>
      <translation>¿Por qué?</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/why_view.py"/>
      <source>Solving again for '{name}'…</source>
      <translation>Resolviendo de nuevo para '{name}'…</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/why_view.py"/>
      <source>The case has no candidate whose size the plan chooses.</source>
      <translation>El caso no tiene candidatos cuyo tamaño elija el plan.</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/why_view.py"/>
      <source>Worth ({unit})</source>
      <translation>Valor ({unit})</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/why_view.py"/>
      <source>Earns, of its capex</source>
      <translation>Rinde, de su inversión</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/why_view.py"/>
      <source>No plan without it</source>
      <translation>Sin él no hay plan</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/why_view.py"/>
      <source>No plan with it</source>
      <translation>Con él no hay plan</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/year_charts.py"/>
      <source>Grid, up to the peak</source>
      <translation>Red, hasta el pico</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/year_charts.py"/>
      <source>Capacity by technology</source>
      <translation>Capacidad por tecnología</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/year_charts.py"/>
      <source>Energy by technology</source>
      <translation>Energía por tecnología</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/year_charts.py"/>
      <source>Capacity by generator</source>
      <translation>Capacidad por generador</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/year_charts.py"/>
      <source>Size of each store</source>
      <translation>Tamaño de cada almacenamiento</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/year_charts.py"/>
      <source>Lines that the plan adds to</source>
      <translation>Líneas que el plan amplía</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/year_charts.py"/>
      <source>Energy by generator</source>
      <translation>Energía por generador</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/year_charts.py"/>
      <source>Running costs saved</source>
      <translation>Costos de operación ahorrados</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/year_charts.py"/>
      <source>Running and O&amp;M</source>
      <translation>Operación y O&amp;M</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/year_charts.py"/>
      <source>Cash flow</source>
      <translation>Flujo de caja</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan/year_charts.py"/>
      <source>Cash flow ({unit})</source>
      <translation>Flujo de caja ({unit})</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan_view.py"/>
      <source>Region {name}</source>
      <translation>Región {name}</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan_view.py"/>
      <source>Bus {name}</source>
      <translation>Nodo {name}</translation>
    </message>
    <message>
      <location filename="../../ui/results/plan_view.py"/>
      <source>Time (h), the periods one after another</source>
      <translation>Tiempo (h), con un periodo tras otro</translation>
    </message>
    <message>
      <location filename="../../ui/results/year_choice.py"/>
      <source>&amp;Earlier Year</source>
      <translation>Año &amp;anterior</translation>
    </message>
    <message>
      <location filename="../../ui/results/year_choice.py"/>
      <source>L&amp;ater Year</source>
      <translation>Año sig&amp;uiente</translation>
    </message>
    <message>
      <location filename="../../ui/shell/application.py"/>
      <source>The details are in {log_path}.</source>
      <translation>Los detalles están en {log_path}.</translation>
    </message>
    <message>
      <location filename="../../ui/shell/application.py"/>
      <source>Something went wrong inside Gridwright. Your workbook on disk is unchanged.

{where}</source>
      <translation>Algo falló dentro de Gridwright. Su libro en el disco no ha cambiado.

{where}</translation>
    </message>
    <message>
      <location filename="../../ui/shell/exemption.py"/>
      <source>Exempt the Line</source>
      <translation>Eximir la línea</translation>
    </message>
    <message>
      <location filename="../../ui/shell/exemption.py"/>
      <source>Take this line never to fail. What lies beyond it is then not secured.</source>
      <translation>Supone que esta línea nunca falla. Lo que hay tras ella queda entonces sin asegurar.</translation>
    </message>
    <message>
      <location filename="../../ui/shell/exemption.py"/>
      <source>Exempt a radial line</source>
      <translation>Eximir una línea radial</translation>
    </message>
    <message>
      <location filename="../../ui/shell/log_window.py"/>
      <source>Solve log</source>
      <translation>Registro de la resolución</translation>
    </message>
    <message>
      <location filename="../../ui/shell/log_window.py"/>
      <source>There is no log yet. Press Solve (F5).</source>
      <translation>Aún no hay registro. Pulse Resolver (F5).</translation>
    </message>
    <message>
      <location filename="../../ui/shell/log_window.py"/>
      <source>Copy &amp;All</source>
      <translation>Copiar &amp;todo</translation>
    </message>
    <message>
      <location filename="../../ui/shell/main_window.py"/>
      <source>Re&amp;load</source>
      <translation>Re&amp;cargar</translation>
    </message>
    <message>
      <location filename="../../ui/shell/main_window.py"/>
      <source>&amp;Network</source>
      <translation>&amp;Red</translation>
    </message>
    <message>
      <location filename="../../ui/shell/main_window.py"/>
      <source>&amp;Data</source>
      <translation>&amp;Datos</translation>
    </message>
    <message>
      <location filename="../../ui/shell/main_window.py"/>
      <source>Pr&amp;ofiles</source>
      <translation>Per&amp;files</translation>
    </message>
    <message>
      <location filename="../../ui/shell/main_window.py"/>
      <source>&amp;Results</source>
      <translation>Re&amp;sultados</translation>
    </message>
    <message>
      <location filename="../../ui/shell/main_window.py"/>
      <source>&amp;Studies</source>
      <translation>Es&amp;tudios</translation>
    </message>
    <message>
      <location filename="../../ui/shell/main_window.py"/>
      <source>Another program has changed {file}.</source>
      <translation>Otro programa modificó {file}.</translation>
    </message>
    <message>
      <location filename="../../ui/shell/main_window.py"/>
      <source>Another program has changed {file}. This solves the case as it is here.</source>
      <translation>Otro programa modificó {file}. Se resuelve el caso tal como está aquí.</translation>
    </message>
    <message>
      <location filename="../../ui/shell/main_window.py"/>
      <source>(example)</source>
      <translation>(ejemplo)</translation>
    </message>
    <message>
      <location filename="../../ui/shell/manual.py"/>
      <source>Manual</source>
      <translation>Manual</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>Gridwright {version}

Least-cost planning of generators, storage and lines.</source>
      <translation>Gridwright {version}

Planificación de generadores, almacenamiento y líneas a mínimo costo.</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>Double-click: add a bus, or rename what is there
Drag from a bus: link it to another, or move it
Drag on empty space: select; with the right or middle button or Space: pan
Wheel: zoom
Escape: cancel

Arrows: go from bus to bus; with Shift, select more; with Ctrl, move
Page Down, Page Up: go through assets and links too
F6: go between the page, the inspector and Problems</source>
      <translation>Doble clic: agregar un nodo, o renombrar lo que hay
Arrastrar desde un nodo: enlazarlo con otro, o moverlo
Arrastrar en el vacío: seleccionar; con el botón derecho o central, o con Espacio: desplazar
Rueda: acercar y alejar
Esc: cancelar

Flechas: ir de nodo en nodo; con Mayús, seleccionar más; con Ctrl, mover
Av Pág, Re Pág: recorrer también activos y enlaces
F6: pasar entre la página, el inspector y Problemas</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;New…</source>
      <translation>&amp;Nuevo…</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>New &amp;Blank Page</source>
      <translation>Nueva página en &amp;blanco</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;Open…</source>
      <translation>&amp;Abrir…</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;Save</source>
      <translation>&amp;Guardar</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>Save &amp;As…</source>
      <translation>Guardar c&amp;omo…</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>Export to &amp;PyPSA…</source>
      <translation>Exportar a &amp;PyPSA…</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>Export to &amp;MPS…</source>
      <translation>Exportar a &amp;MPS…</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;Close</source>
      <translation>Ce&amp;rrar</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;Undo</source>
      <translation>&amp;Deshacer</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;Redo</source>
      <translation>&amp;Rehacer</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;Solve</source>
      <translation>Reso&amp;lver</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>S&amp;top</source>
      <translation>&amp;Detener</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;Compare…</source>
      <translation>&amp;Comparar…</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;Report…</source>
      <translation>&amp;Informe…</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>A&amp;lternatives…</source>
      <translation>A&amp;lternativas…</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>Solve &amp;Log</source>
      <translation>Re&amp;gistro de la resolución</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>Sta&amp;ges…</source>
      <translation>&amp;Etapas…</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;Assumptions…</source>
      <translation>&amp;Supuestos…</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;Years of the Hourly Sheets…</source>
      <translation>&amp;Años de las hojas horarias…</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;Pin the Plan in the Case</source>
      <translation>&amp;Fijar el plan en el caso</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;Problems</source>
      <translation>&amp;Problemas</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>Main</source>
      <translation>Principal</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;File</source>
      <translation>&amp;Archivo</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>Open &amp;Recent</source>
      <translation>Abrir recien&amp;te</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>Open &amp;Example</source>
      <translation>Abrir &amp;ejemplo</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;Import</source>
      <translation>&amp;Importar</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;MATPOWER Case…</source>
      <translation>Caso de &amp;MATPOWER…</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;PyPSA Folder…</source>
      <translation>Carpeta de &amp;PyPSA…</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;Time Series…</source>
      <translation>&amp;Series temporales…</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>E&amp;xit</source>
      <translation>&amp;Salir</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;Edit</source>
      <translation>&amp;Edición</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;View</source>
      <translation>&amp;Ver</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;Next Panel</source>
      <translation>Panel &amp;siguiente</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;Units</source>
      <translation>&amp;Unidades</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;Theme</source>
      <translation>&amp;Tema</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;Language / Idioma</source>
      <translation>&amp;Idioma / Language</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;Plan</source>
      <translation>&amp;Plan</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;N-1 Security</source>
      <translation>Seguridad &amp;N-1</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;Help</source>
      <translation>A&amp;yuda</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>M&amp;anual</source>
      <translation>&amp;Manual</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;Mouse and Keys</source>
      <translation>&amp;Ratón y teclas</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>The diagram</source>
      <translation>El diagrama</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>&amp;About Gridwright</source>
      <translation>&amp;Acerca de Gridwright</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>Mend the horizon and the stages first. Problems lists what is wrong.</source>
      <translation>Corrija primero el horizonte y las etapas. Problemas indica qué está mal.</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>Pin the plan</source>
      <translation>Fijar el plan</translation>
    </message>
    <message>
      <location filename="../../ui/shell/menus.py"/>
      <source>Every size is now pinned. Change any of them in Data, and solve again.</source>
      <translation>Todos los tamaños quedaron fijados. Cambie los que quiera en Datos, y resuelva de nuevo.</translation>
    </message>
    <message>
      <location filename="../../ui/shell/problems_panel.py"/>
      <source>Problems</source>
      <translation>Problemas</translation>
    </message>
    <message>
      <location filename="../../ui/shell/problems_panel.py"/>
      <source>The first {count} are shown.</source>
      <translation>Se muestran los primeros {count}.</translation>
    </message>
    <message>
      <location filename="../../ui/shell/problems_panel.py"/>
      <source>{count} error</source>
      <translation>{count} error</translation>
    </message>
    <message>
      <location filename="../../ui/shell/problems_panel.py"/>
      <source>{count} errors</source>
      <translation>{count} errores</translation>
    </message>
    <message>
      <location filename="../../ui/shell/problems_panel.py"/>
      <source>{count} warning</source>
      <translation>{count} advertencia</translation>
    </message>
    <message>
      <location filename="../../ui/shell/problems_panel.py"/>
      <source>{count} warnings</source>
      <translation>{count} advertencias</translation>
    </message>
    <message>
      <location filename="../../ui/shell/problems_panel.py"/>
      <source>Error</source>
      <translation>Error</translation>
    </message>
    <message>
      <location filename="../../ui/shell/problems_panel.py"/>
      <source>Warning</source>
      <translation>Advertencia</translation>
    </message>
    <message>
      <location filename="../../ui/shell/problems_panel.py"/>
      <source>Nothing is wrong. Solve (F5) finds the best plan.</source>
      <translation>Todo está en orden. Resolver (F5) busca el mejor plan.</translation>
    </message>
    <message>
      <location filename="../../ui/shell/problems_panel.py"/>
      <source>What is wrong, and how to mend it</source>
      <translation>Qué está mal, y cómo corregirlo</translation>
    </message>
    <message>
      <location filename="../../ui/shell/progress_panel.py"/>
      <source>none yet</source>
      <translation>ninguno aún</translation>
    </message>
    <message>
      <location filename="../../ui/shell/progress_panel.py"/>
      <source>profit {amount}</source>
      <translation>ganancia {amount}</translation>
    </message>
    <message>
      <location filename="../../ui/shell/progress_panel.py"/>
      <source>Cost of the best plan ({unit})</source>
      <translation>Costo del mejor plan ({unit})</translation>
    </message>
    <message>
      <location filename="../../ui/shell/progress_panel.py"/>
      <source>Proven bound ({unit})</source>
      <translation>Cota demostrada ({unit})</translation>
    </message>
    <message>
      <location filename="../../ui/shell/progress_panel.py"/>
      <source>Gap (ends at {gap})</source>
      <translation>Brecha (termina en {gap})</translation>
    </message>
    <message>
      <location filename="../../ui/shell/progress_panel.py"/>
      <source>Time</source>
      <translation>Tiempo</translation>
    </message>
    <message>
      <location filename="../../ui/shell/progress_panel.py"/>
      <source>not known</source>
      <translation>se desconoce</translation>
    </message>
    <message>
      <location filename="../../ui/shell/progress_panel.py"/>
      <source>{minutes} min {seconds} s</source>
      <translation>{minutes} min {seconds} s</translation>
    </message>
    <message>
      <location filename="../../ui/shell/start_page.py"/>
      <source>Recent</source>
      <translation>Recientes</translation>
    </message>
    <message>
      <location filename="../../ui/shell/start_page.py"/>
      <source>Start a new case</source>
      <translation>Empiece un caso nuevo</translation>
    </message>
    <message>
      <location filename="../../ui/shell/start_page.py"/>
      <source>Start from an example</source>
      <translation>Empiece con un ejemplo</translation>
    </message>
    <message>
      <location filename="../../ui/shell/start_page.py"/>
      <source>Which generators, batteries and lines to build, at the least cost.</source>
      <translation>Qué generadores, baterías y líneas construir, al mínimo costo.</translation>
    </message>
    <message>
      <location filename="../../ui/shell/start_page.py"/>
      <source>Open…</source>
      <translation>Abrir…</translation>
    </message>
    <message>
      <location filename="../../ui/studies/alternatives_view.py"/>
      <source>Double-click a column to open its plan</source>
      <translation>Haga doble clic en una columna para abrir su plan</translation>
    </message>
    <message>
      <location filename="../../ui/studies/alternatives_view.py"/>
      <source>Diagram</source>
      <translation>Diagrama</translation>
    </message>
    <message>
      <location filename="../../ui/studies/alternatives_view.py"/>
      <source>Ranges</source>
      <translation>Rangos</translation>
    </message>
    <message>
      <location filename="../../ui/studies/alternatives_view.py"/>
      <source>Side by side</source>
      <translation>Lado a lado</translation>
    </message>
    <message>
      <location filename="../../ui/studies/alternatives_view.py"/>
      <source>Table of ranges</source>
      <translation>Tabla de rangos</translation>
    </message>
    <message>
      <location filename="../../ui/studies/difference_diagram.py"/>
      <source>{name}: {size} more</source>
      <translation>{name}: {size} más</translation>
    </message>
    <message>
      <location filename="../../ui/studies/difference_diagram.py"/>
      <source>{name}: {size} less</source>
      <translation>{name}: {size} menos</translation>
    </message>
    <message>
      <location filename="../../ui/studies/difference_diagram.py"/>
      <source>{name}: in other years</source>
      <translation>{name}: en otros años</translation>
    </message>
    <message>
      <location filename="../../ui/studies/difference_diagram.py"/>
      <source>Changes with no room for a label: {count}. The table has them all.</source>
      <translation>Cambios sin espacio para su rótulo: {count}. La tabla los tiene todos.</translation>
    </message>
    <message>
      <location filename="../../ui/studies/difference_diagram.py"/>
      <source>As in plan 1</source>
      <translation>Como en el plan 1</translation>
    </message>
    <message>
      <location filename="../../ui/studies/difference_diagram.py"/>
      <source>More</source>
      <translation>Más</translation>
    </message>
    <message>
      <location filename="../../ui/studies/difference_diagram.py"/>
      <source>Less</source>
      <translation>Menos</translation>
    </message>
    <message>
      <location filename="../../ui/studies/difference_diagram.py"/>
      <source>Other years</source>
      <translation>Otros años</translation>
    </message>
    <message>
      <location filename="../../ui/studies/page.py"/>
      <source>Studies</source>
      <translation>Estudios</translation>
    </message>
    <message>
      <location filename="../../ui/studies/page.py"/>
      <source>Dask cluster (optional)</source>
      <translation>Clúster Dask (opcional)</translation>
    </message>
    <message>
      <location filename="../../ui/studies/page.py"/>
      <source>A scheduler's address on a trusted network, such as tcp://server:8786</source>
      <translation>La dirección de un planificador en una red de confianza, como tcp://server:8786</translation>
    </message>
    <message>
      <location filename="../../ui/studies/page.py"/>
      <source>New</source>
      <translation>Nuevo</translation>
    </message>
    <message>
      <location filename="../../ui/studies/page.py"/>
      <source>Run</source>
      <translation>Ejecutar</translation>
    </message>
    <message>
      <location filename="../../ui/studies/page.py"/>
      <source>Set Up…</source>
      <translation>Configurar…</translation>
    </message>
    <message>
      <location filename="../../ui/studies/page.py"/>
      <source>Open Plan</source>
      <translation>Abrir plan</translation>
    </message>
    <message>
      <location filename="../../ui/studies/page.py"/>
      <source>Pin Its Plan</source>
      <translation>Fijar su plan</translation>
    </message>
    <message>
      <location filename="../../ui/studies/page.py"/>
      <source>Compare…</source>
      <translation>Comparar…</translation>
    </message>
    <message>
      <location filename="../../ui/studies/page.py"/>
      <source>Alternatives…</source>
      <translation>Alternativas…</translation>
    </message>
    <message>
      <location filename="../../ui/studies/page.py"/>
      <source>Pin the Plan and Run It Elsewhere…</source>
      <translation>Fijar el plan y ejecutarlo en otras condiciones…</translation>
    </message>
    <message>
      <location filename="../../ui/studies/page.py"/>
      <source>Ready to run</source>
      <translation>Listo para ejecutar</translation>
    </message>
    <message>
      <location filename="../../ui/studies/page.py"/>
      <source>Press Run.</source>
      <translation>Pulse Ejecutar.</translation>
    </message>
    <message>
      <location filename="../../ui/studies/page.py"/>
      <source>Out of date: the case or the study has changed since. Press Run.</source>
      <translation>Desactualizado: el caso o el estudio cambió desde entonces. Pulse Ejecutar.</translation>
    </message>
    <message>
      <location filename="../../ui/studies/page.py"/>
      <source>{done} of {count} combinations</source>
      <translation>{done} de {count} combinaciones</translation>
    </message>
    <message>
      <location filename="../../ui/studies/page.py"/>
      <source>{done} of {count} points</source>
      <translation>{done} de {count} puntos</translation>
    </message>
    <message>
      <location filename="../../ui/studies/page.py"/>
      <source>Solve {number}: {activity}</source>
      <translation>Resolución {number}: {activity}</translation>
    </message>
    <message>
      <location filename="../../ui/studies/page.py"/>
      <source>Press Compare to rank the best plan of each combination of kinds of asset. For sweeps, variants and other studies, press New.</source>
      <translation>Pulse Comparar para ordenar el mejor plan de cada combinación de tipos de activo. Para barridos, variantes y otros estudios, pulse Nuevo.</translation>
    </message>
    <message>
      <location filename="../../ui/studies/page.py"/>
      <source>Press Run to solve every point of this study.</source>
      <translation>Pulse Ejecutar para resolver todos los puntos de este estudio.</translation>
    </message>
    <message>
      <location filename="../../ui/studies/page.py"/>
      <source>A study is running. Wait for it, or press Stop in Studies.</source>
      <translation>Hay un estudio en curso. Espere, o pulse Detener en Estudios.</translation>
    </message>
    <message>
      <location filename="../../ui/studies/page.py"/>
      <source>Set up the study</source>
      <translation>Configurar el estudio</translation>
    </message>
    <message>
      <location filename="../../ui/studies/page.py"/>
      <source>Delete the study</source>
      <translation>Eliminar el estudio</translation>
    </message>
    <message>
      <location filename="../../ui/studies/page.py"/>
      <source>There is no plan to pin. Solve the case, or choose a point that has one.</source>
      <translation>No hay un plan que fijar. Resuelva el caso, o elija un punto que tenga uno.</translation>
    </message>
    <message>
      <location filename="../../ui/studies/point_window.py"/>
      <source>Save as a Case…</source>
      <translation>Guardar como caso…</translation>
    </message>
    <message>
      <location filename="../../ui/studies/point_window.py"/>
      <source>{title}. This is the best plan for that row of the study only.</source>
      <translation>{title}. Es el mejor plan solo para esa fila del estudio.</translation>
    </message>
    <message>
      <location filename="../../ui/studies/run_view.py"/>
      <source>Chart of</source>
      <translation>Gráfico de</translation>
    </message>
    <message>
      <location filename="../../ui/studies/run_view.py"/>
      <source>Double-click a row to open its plan</source>
      <translation>Haga doble clic en una fila para abrir su plan</translation>
    </message>
    <message>
      <location filename="../../ui/studies/run_view.py"/>
      <source>Points</source>
      <translation>Puntos</translation>
    </message>
    <message>
      <location filename="../../ui/studies/run_view.py"/>
      <source>What is built</source>
      <translation>Qué se construye</translation>
    </message>
    <message>
      <location filename="../../ui/studies/run_view.py"/>
      <source>Chart</source>
      <translation>Gráfico</translation>
    </message>
    <message>
      <location filename="../../ui/studies/run_view.py"/>
      <source>Ranking</source>
      <translation>Clasificación</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/alternatives_dialog.py"/>
      <source>In which candidates they build</source>
      <translation>En qué candidatos construyen</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/alternatives_dialog.py"/>
      <source>Also in how many, or in which year</source>
      <translation>También en cuántos, o en qué año</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/alternatives_dialog.py"/>
      <source>Of each candidate</source>
      <translation>De cada candidato</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/alternatives_dialog.py"/>
      <source>Of each technology</source>
      <translation>De cada tecnología</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/alternatives_dialog.py"/>
      <source>What is bought up to {year}</source>
      <translation>Lo que se compra hasta {year}</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/alternatives_dialog.py"/>
      <source>What is bought in all stages</source>
      <translation>Lo que se compra en todas las etapas</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/alternatives_dialog.py"/>
      <source>Find other plans that cost almost the same as the best, and the least and the most that such plans build. Each plan takes a solve or more, and each range about ten. Stop keeps what has been found.</source>
      <translation>Busque otros planes que cuesten casi lo mismo que el mejor, y lo mínimo y lo máximo que construyen. Cada plan requiere una resolución o más, y cada rango unas diez. Al detener se conserva lo encontrado.</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/alternatives_dialog.py"/>
      <source>&amp;Extra cost, at most</source>
      <translation>&amp;Margen de costo adicional</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/alternatives_dialog.py"/>
      <source>&amp;Plans, at most</source>
      <translation>&amp;Planes, como máximo</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/alternatives_dialog.py"/>
      <source>Plans &amp;differ</source>
      <translation>Los planes &amp;difieren</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/alternatives_dialog.py"/>
      <source>&amp;Ranges</source>
      <translation>&amp;Rangos</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/alternatives_dialog.py"/>
      <source>Ranges &amp;count</source>
      <translation>Los rangos &amp;cuentan</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/alternatives_dialog.py"/>
      <source>&amp;Name</source>
      <translation>&amp;Nombre</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/change_lists.py"/>
      <source>Add a Change</source>
      <translation>Agregar un cambio</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/change_lists.py"/>
      <source>Remove</source>
      <translation>Quitar</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/change_lists.py"/>
      <source>Without {what}</source>
      <translation>Sin {what}</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/change_lists.py"/>
      <source>Variant {number}</source>
      <translation>Variante {number}</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/change_lists.py"/>
      <source>The name '{name}' holds one of : | = [ ]. Enter it without them.</source>
      <translation>El nombre '{name}' contiene alguno de : | = [ ]. Escríbalo sin ellos.</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/change_row.py"/>
      <source>It multiplies the value that the case has.</source>
      <translation>Multiplica el valor que tiene el caso.</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/change_row.py"/>
      <source>Table</source>
      <translation>Tabla</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/change_row.py"/>
      <source>Rows</source>
      <translation>Filas</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/change_row.py"/>
      <source>What to do</source>
      <translation>Qué hacer</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/change_row.py"/>
      <source>Field</source>
      <translation>Campo</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/change_row.py"/>
      <source>Remove this change</source>
      <translation>Quitar este cambio</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/change_row.py"/>
      <source>All</source>
      <translation>Todas</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/change_row.py"/>
      <source>All: {kind}</source>
      <translation>Todas: {kind}</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/change_row.py"/>
      <source>Try values</source>
      <translation>Probar valores</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/change_row.py"/>
      <source>Set to</source>
      <translation>Cambiar a</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/change_row.py"/>
      <source>Try factors</source>
      <translation>Probar factores</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/change_row.py"/>
      <source>Scale by</source>
      <translation>Multiplicar por</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/change_row.py"/>
      <source>Leave out</source>
      <translation>Excluir</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/change_row.py"/>
      <source>Fix the size at</source>
      <translation>Fijar el tamaño en</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/change_row.py"/>
      <source>Try new sizes</source>
      <translation>Probar tamaños</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/compare_dialog.py"/>
      <source>Try with and without</source>
      <translation>Probar con y sin</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/compare_dialog.py"/>
      <source>Always allow</source>
      <translation>Permitir siempre</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/compare_dialog.py"/>
      <source>Try some one by one</source>
      <translation>Probar algunos uno a uno</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/compare_dialog.py"/>
      <source>Those with no tick are always allowed.</source>
      <translation>Los que no están marcados se permiten siempre.</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/compare_dialog.py"/>
      <source>Compare</source>
      <translation>Comparar</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/compare_dialog.py"/>
      <source>Tick the kinds of asset to consider. Each combination gets its best plan, in one ranked table.</source>
      <translation>Marque los tipos de activo que quiere considerar. Cada combinación recibe su mejor plan, en una sola tabla ordenada.</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/compare_dialog.py"/>
      <source>What exists is in every combination. A kind with no tick is never built.</source>
      <translation>Lo existente está en todas las combinaciones. Un tipo sin marcar no se construye nunca.</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/compare_dialog.py"/>
      <source>These are built only with what they require: {names}.</source>
      <translation>Estos solo se construyen con lo que requieren: {names}.</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/compare_dialog.py"/>
      <source>{count} kind makes {combinations} combinations. Each takes one solve, unless a wider one has settled it.</source>
      <translation>{count} tipo da {combinations} combinaciones. Cada una se resuelve una vez, salvo que otra más amplia ya dé su respuesta.</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/compare_dialog.py"/>
      <source>{count} kinds make {combinations} combinations. Each takes one solve, unless a wider one has settled it.</source>
      <translation>{count} tipos dan {combinations} combinaciones. Cada una se resuelve una vez, salvo que otra más amplia ya dé su respuesta.</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/named_dialog.py"/>
      <source>Give the study a name of its own.</source>
      <translation>Dé al estudio un nombre propio.</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/study_dialog.py"/>
      <source>The case is solved at each value. Add a second change for a grid.</source>
      <translation>El caso se resuelve con cada valor. Agregue un segundo cambio para cruzar los dos.</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/study_dialog.py"/>
      <source>Each row is changed on its own. Give a low and a high value for each.</source>
      <translation>Cada fila se cambia por separado. Indique un valor bajo y uno alto para cada una.</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/study_dialog.py"/>
      <source>Each variant is the case with some changes, and gets its own best plan.</source>
      <translation>Cada variante es el caso con algunos cambios, y recibe su propio mejor plan.</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/study_dialog.py"/>
      <source>With and without storage, at six levels of detail.</source>
      <translation>Con y sin almacenamiento, en seis niveles de detalle.</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/study_dialog.py"/>
      <source>The value of the stochastic solution, and of perfect information.</source>
      <translation>El valor de la solución estocástica, y el de la información perfecta.</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/study_dialog.py"/>
      <source>The values are weights of CVaR. Blank is from 0 to 0.99.</source>
      <translation>Los valores son pesos del CVaR. En blanco, van de 0 a 0.99.</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/study_dialog.py"/>
      <source>The values are shares of the uncapped emissions. Blank is from 0.8 to 0.1.</source>
      <translation>Los valores son fracciones de las emisiones sin límite. En blanco, van de 0.8 a 0.1.</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/study_dialog.py"/>
      <source>With no variant, it runs in each scenario.</source>
      <translation>Sin variantes, se ejecuta en cada escenario.</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/study_dialog.py"/>
      <source>Add a Variant</source>
      <translation>Agregar una variante</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/study_dialog.py"/>
      <source>&amp;Kind</source>
      <translation>&amp;Tipo</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/study_dialog.py"/>
      <source>Two variants are called '{name}'. Give each a name of its own.</source>
      <translation>Dos variantes se llaman '{name}'. Dé a cada una un nombre propio.</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/value_editors.py"/>
      <source>Enter a value for each change, or remove the change.</source>
      <translation>Escriba un valor para cada cambio, o quite el cambio.</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/value_editors.py"/>
      <source>values, with ; between</source>
      <translation>valores, con ; entre ellos</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/value_editors.py"/>
      <source>{count} of {total}</source>
      <translation>{count} de {total}</translation>
    </message>
    <message>
      <location filename="../../ui/studies/setup/value_editors.py"/>
      <source>A value cannot hold the marks | &amp; or ;. Enter it without them.</source>
      <translation>Un valor no puede contener los signos | &amp; ni ;. Escríbalo sin ellos.</translation>
    </message>
    <message>
      <source>share</source>
      <translation>fracción</translation>
    </message>
    <message>
      <source>System</source>
      <translation>Del sistema</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>Claro</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>Oscuro</translation>
    </message>
    <message>
      <source>solar</source>
      <translation>sol</translation>
    </message>
    <message>
      <source>wind</source>
      <translation>viento</translation>
    </message>
    <message>
      <source>demand</source>
      <translation>demanda</translation>
    </message>
    <message>
      <source>setting</source>
      <translation>ajuste</translation>
    </message>
    <message>
      <source>value</source>
      <translation>valor</translation>
    </message>
    <message>
      <source>unit</source>
      <translation>unidad</translation>
    </message>
    <message>
      <source>meaning</source>
      <translation>significado</translation>
    </message>
    <message>
      <source>Jan</source>
      <translation>ene.</translation>
    </message>
    <message>
      <source>Feb</source>
      <translation>feb.</translation>
    </message>
    <message>
      <source>Mar</source>
      <translation>mar.</translation>
    </message>
    <message>
      <source>Apr</source>
      <translation>abr.</translation>
    </message>
    <message>
      <source>Jun</source>
      <translation>jun.</translation>
    </message>
    <message>
      <source>Jul</source>
      <translation>jul.</translation>
    </message>
    <message>
      <source>Aug</source>
      <translation>ago.</translation>
    </message>
    <message>
      <source>Sep</source>
      <translation>sep.</translation>
    </message>
    <message>
      <source>Oct</source>
      <translation>oct.</translation>
    </message>
    <message>
      <source>Nov</source>
      <translation>nov.</translation>
    </message>
    <message>
      <source>Dec</source>
      <translation>dic.</translation>
    </message>
    <message>
      <source>Position</source>
      <translation>Posición</translation>
    </message>
    <message>
      <source>Solving</source>
      <translation>Resolución</translation>
    </message>
    <message>
      <source>low wind</source>
      <translation>viento bajo</translation>
    </message>
    <message>
      <source>medium wind</source>
      <translation>viento medio</translation>
    </message>
    <message>
      <source>high wind</source>
      <translation>viento alto</translation>
    </message>
    <message>
      <source>The network and costs are from H. V. Sumba Yanza's thesis (Universidad de Cuenca, 2021). The hourly curves are made up, so total costs differ from the thesis's.</source>
      <translation>La red y los costos provienen de la tesis de H. V. Sumba Yanza (Universidad de Cuenca, 2021). Las curvas horarias son ficticias, así que los costos totales difieren de los de la tesis.</translation>
    </message>
    <message>
      <source>Costs, units and reserve rules are from Diaz, Inzunza and Moreno (2019). The demand, the hydro fleet, the hourly curves and the fuel futures are made up.</source>
      <translation>Los costos, las unidades y las reglas de reserva provienen de Diaz, Inzunza y Moreno (2019). La demanda, el parque hidráulico, las curvas horarias y los futuros del combustible son ficticios.</translation>
    </message>
    <message>
      <source>Costs are from a study of solar investment in central Chile (the GTSELSP model). The map, the hourly curves and the price futures are made up.</source>
      <translation>Los costos provienen de un estudio de inversión solar en Chile central (el modelo GTSELSP). El mapa, las curvas horarias y los futuros de precios son ficticios.</translation>
    </message>
    <message>
      <source>A made-up ring after chapter 5 of Felix Ruiz 2021, with the costs of its table XI. The network, the loads and the hourly curves are made up.</source>
      <translation>Un anillo ficticio basado en el capítulo 5 de Felix Ruiz 2021, con los costos de su tabla XI. La red, las cargas y las curvas horarias son ficticias.</translation>
    </message>
    <message>
      <source>A village of some 300 homes, with one old diesel set and a growing demand. Should it buy more diesel sets, PV and batteries, or 35 km of line to the grid, and when? The line cannot be ready before 2040. All its figures and hourly curves are made up.</source>
      <translation>Una aldea de unas 300 viviendas, con un viejo grupo diésel y una demanda creciente. ¿Debe comprar más grupos diésel, paneles y baterías, o 35 km de línea a la red, y cuándo? La línea no puede estar lista antes de 2040. Todas sus cifras y curvas horarias son inventadas.</translation>
    </message>
    <message>
      <source>A factory that pays time-of-use prices and demand charges, on a grid that fails about once a week. It may leave at most 0.2% of its demand unserved. How much PV, battery and standby diesel should it buy? All its figures and hourly curves are made up.</source>
      <translation>Una fábrica que paga precios horarios y cargos por demanda, en una red que falla cerca de una vez por semana. Puede dejar sin suministro como máximo el 0,2% de su demanda. ¿Cuánto debe comprar en paneles, batería y diésel de respaldo? Todas sus cifras y curvas horarias son inventadas.</translation>
    </message>
  </context>
</TS>
