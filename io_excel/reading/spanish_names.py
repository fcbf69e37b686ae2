"""The Spanish names of sheets, columns, settings and choices. They are read, and never written."""

import re
import unicodedata
from collections.abc import Collection


def _table(text: str) -> dict[str, str]:
    """From entries such as `english=spanish,other`."""
    entries = (entry.split("=") for entry in text.split())
    return {spanish: english for english, names in entries for spanish in names.split(",")}


SHEETS = _table("""
    Buses=barras,nodos Demands=demandas,cargas Generators=generadores,generacion Storage=almacenamiento Lines=lineas
    Markets=mercados Capacitors=capacitores,condensadores Scenarios=escenarios Periods=periodos Profiles=perfiles
    Settings=ajustes,configuracion,parametros Stages=etapas Fuels=combustibles
""") | dict.fromkeys(("cargos_por_demanda", "cargos_de_demanda", "cargos_por_potencia"), "Demand charges")
_SIZES = " ".join(
    f"existing_{unit}=existente_{unit} options_{unit}=opciones_{unit} module_{unit}=modulo_{unit} "
    f"max_new_{unit}=max_nuevo_{unit},maximo_nuevo_{unit} build_{unit}=construir_{unit} "
    f"capex_per_{unit}=capex_por_{unit},inversion_por_{unit}"
    for unit in ("mw", "mwh", "mvar")
)
COLUMNS = _table(f"""
    name=nombre bus=barra,nodo from_bus=desde,barra_origen,nodo_origen to_bus=hasta,barra_destino,nodo_destino
    region=region latitude=latitud longitude=longitud substation_capex_per_mw=capex_subestacion_por_mw
    lifetime_years=vida_util,vida_util_anos v_set_pu=v_consigna_pu shunt_mvar=derivacion_mvar
    peak_mw=pico_mw,demanda_maxima_mw peak_mvar=pico_mvar profile=perfil growth=crecimiento
    unserved_cost=costo_ens,costo_no_suministrada,costo_energia_no_suministrada
    power_factor=factor_potencia,factor_de_potencia
    technology=tecnologia {_SIZES} fixed_capex=capex_fijo,inversion_fija om_share=fraccion_om
    variable_cost=costo_variable
    fuel=combustible co2_t_per_mwh=co2_t_por_mwh must_run=generacion_forzada unit_mw=unidad_mw unit_min_mw=unidad_min_mw
    ramp_mw_per_h=rampa_mw_por_h no_load_cost=costo_en_vacio start_cost=costo_arranque min_up_h=min_encendido_h
    min_down_h=min_apagado_h reserve_cost=costo_reserva pf_supply=fp_entrega pf_absorb=fp_absorcion
    discharge_rate=tasa_descarga charge_rate=tasa_carga max_power_mw=potencia_max_mw min_power_mw=potencia_min_mw
    charge_efficiency=eficiencia_carga discharge_efficiency=eficiencia_descarga min_soc=soc_min initial_soc=soc_inicial
    self_discharge=autodescarga inflow_profile=perfil_afluencia seasonal=estacional kind=tipo length_km=longitud_km
    x_ohm_per_km=x_ohm_por_km r_ohm_per_km=r_ohm_por_km capex_per_mw_km=capex_por_mw_km
    fixed_capex_per_km=capex_fijo_por_km
    loss=perdidas one_way=un_sentido tap=toma price=precio price_profile=perfil_precio max_sell_mw=venta_max_mw
    max_buy_mw=compra_max_mw buy_fee=cargo_compra switched=conmutable probability=probabilidad demand=demanda
    wind=eolica,viento hydro=hidro,hidraulica weight=peso
    fixed_om_per_mw=om_fijo_por_mw fixed_om_per_mwh=om_fijo_por_mwh in_base_case=en_caso_base
    earliest_year=primer_ano,ano_mas_temprano build_year=ano_construccion,ano_de_construccion
    retire_year=ano_retiro,ano_de_retiro renew=reponer degradation=degradacion
    requires=requiere flexible_share=fraccion_flexible fuel_per_mwh=combustible_por_mwh
    fuel_per_h=combustible_por_h,combustible_por_hora cost_profile=perfil_costo renewable=renovable
    holds_reserve=aporta_reserva lifetime_cycles=ciclos_vida_util,ciclos_de_vida sell_price=precio_venta,precio_de_venta
    sell_price_profile=perfil_precio_venta availability_profile=perfil_disponibilidad net_metering=medicion_neta
    fixed_charge=cargo_fijo unit=unidad co2_kg_per_unit=co2_kg_por_unidad kwh_per_unit=kwh_por_unidad market=mercado
    price_per_mw_month=precio_por_mw_mes window_profile=perfil_ventana
    outage=contingencia emergency_rating=capacidad_emergencia,capacidad_de_emergencia uprate=repotenciar
""")
_OF_SETTINGS_AND_STAGES = """
    co2_price=precio_co2 co2_cap_t=limite_co2_t min_renewable_share=fraccion_renovable_min
    max_unserved_share=fraccion_no_suministrada_max budget=presupuesto
"""
# `fuel`, `capex`, `build` and `power` also begin headings such as `inversión:PV`.
STAGES = _table(f"""
    year=ano build=construir {_OF_SETTINGS_AND_STAGES} demand=demanda wind=eolica,viento hydro=hidro,hidraulica
    price=precio fuel=combustible capex=inversion power=potencia
""")
STEPS = _table("period=periodo step=paso timestamp=fecha,fecha_hora hours=horas")
# Apart from those, since in format 1 it may be a series of the user's own.
SPANISH_MONTH = "mes"
SETTINGS = _table(f"""
    setting=ajuste,parametro value=valor format_version=version_formato name=nombre description=descripcion
    currency=moneda
    costing=costeo horizon_years=horizonte,horizonte_anos discount_rate=tasa_descuento,tasa_de_descuento network=red
    max_line_km=linea_max_km step_hours=horas_paso utc_offset_h=desfase_utc_h
    {_OF_SETTINGS_AND_STAGES} unit_commitment=compromiso_unidades
    reserve_largest_unit_mw=reserva_unidad_mayor_mw reserve_demand_share=reserva_fraccion_demanda
    reserve_renewable_share=reserva_fraccion_renovable cvar_alpha=cvar_alfa cvar_weight=cvar_peso cvar_limit=cvar_limite
    reactive_shortfall_cost=costo_deficit_reactiva solver=solucionador method=metodo mip_gap=brecha
    time_limit_s=tiempo_limite_s year_step=paso_anos,anos_por_grupo salvage=valor_residual hourly_years=anos_horarios
    reserve_down_share=reserva_fraccion_bajada display_units=unidades_mostradas
    security=seguridad emergency_rating=capacidad_emergencia,capacidad_de_emergencia
""")
_CHOICES = _table("""
    thermal=termica,termico wind=eolica,eolico hydro=hidro,hidraulica,hidraulico ac=ca dc=cc transport=transporte
    annualised=anualizado horizon=horizonte relaxed=relajado integer=entero direct=directo decomposed=descompuesto
    lifetime=ciclo_de_vida,ciclo_vida linear=lineal annuity=anualidad none=ninguno,ninguna
    preventive=preventiva,preventivo corrective=correctiva,correctivo
""")


def plain(text: str) -> str:
    """Without case and accents, and with underscores for spaces."""
    letters = unicodedata.normalize("NFKD", text.strip().casefold())
    return re.sub(r"[\s_-]+", "_", "".join(each for each in letters if not unicodedata.combining(each)))


def choice_in_english(text: str, choices: Collection[str]) -> str:
    return english if (english := _CHOICES.get(plain(text), "")) in choices else text
